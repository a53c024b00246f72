import { provide } from 'vue'
import { scrollbarProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import type { ScrollbarOptions } from '../../composables/useScrollArea/useScrollArea.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import {
  axisState,
  SCROLL_STATE,
  SCROLLBAR,
  scrollerOf,
  type AxisState,
  type ScrollAreaState,
} from './context.js'

export interface ScrollAreaScrollbarProps extends ScrollbarOptions, KeepMountedProps {}

interface ScrollbarState extends Omit<ScrollAreaState, 'scrolling'>, AxisState {
  /** Whether the pointer is over the area. */
  hovering: boolean
}

/**
 * A scrollbar track at the edge of the scroll area. It is rendered while the content overflows along its axis.
 * @attributes data-orientation data-hovering data-scrolling data-has-overflow-x data-has-overflow-y
 * @attributes data-overflow-x-start data-overflow-x-end data-overflow-y-start data-overflow-y-end
 * @variables --scroll-area-thumb-width --scroll-area-thumb-height
 */
export const ScrollAreaScrollbar = definePart<ScrollAreaScrollbarProps, ScrollbarState>({
  name: 'ScrollAreaScrollbar',
  tag: 'div',
  props: { orientation: null, keepMounted: BOOLEAN },
  setup(props) {
    const scroller = scrollerOf()
    const getAxis = () => scroller.axisFor(props.orientation)
    provide(SCROLLBAR, getAxis)
    return {
      state: lazyState(scroller, {
        ...SCROLL_STATE,
        ...axisState(getAxis),
        hovering: () => scroller.state.isHovered,
      }),
      props: (external) => scrollbarProps(scroller, getAxis(), external),
      place: (render) => (props.keepMounted || getAxis().state.hasOverflow ? render() : null),
    }
  },
})
