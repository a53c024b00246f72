import { scrollThumbProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { axisState, SCROLLBAR, scrollerOf, type AxisState } from './context.js'

export type ScrollAreaThumbProps = NoProps

/**
 * The draggable handle of a scrollbar. Its length and its `transform` are set for you.
 * @attributes data-orientation data-scrolling
 */
export const ScrollAreaThumb = definePart<ScrollAreaThumbProps, AxisState>({
  name: 'ScrollAreaThumb',
  tag: 'div',
  props: {},
  setup() {
    const getAxis = injectOwner(SCROLLBAR, 'ScrollAreaThumb', 'ScrollAreaScrollbar')
    const scroller = scrollerOf()
    return {
      state: lazyState(scroller, axisState(getAxis)),
      props: (external) => scrollThumbProps(scroller, getAxis(), external),
    }
  },
})
