import { provide } from 'vue'
import { scrollAreaProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import { SCROLL_AREA, Scroller } from '../../composables/useScrollArea/Scroller.js'
import { useScrollAreaBehaviours } from '../../composables/useScrollArea/useScrollArea.js'
import type { ScrollAreaOptions } from '../../composables/useScrollArea/useScrollArea.types.js'
import { definePart } from '../../src/render/definePart.js'
import { scrollView, type ScrollAreaState } from './context.js'

export type ScrollAreaRootProps = ScrollAreaOptions

/**
 * Holds a viewport and its scrollbars.
 * @attributes data-scrolling data-has-overflow-x data-has-overflow-y
 * @attributes data-overflow-x-start data-overflow-x-end data-overflow-y-start data-overflow-y-end
 * @variables --scroll-area-corner-width --scroll-area-corner-height
 */
export const ScrollAreaRoot = definePart<ScrollAreaRootProps, ScrollAreaState>({
  name: 'ScrollAreaRoot',
  tag: 'div',
  isContainer: true,
  props: { overflowEdgeThreshold: [Number, Object] },
  setup(props) {
    const scroller = new Scroller(props)
    useScrollAreaBehaviours(scroller)
    provide(SCROLL_AREA, scroller)
    return scrollView(scroller, scrollAreaProps)
  },
})
