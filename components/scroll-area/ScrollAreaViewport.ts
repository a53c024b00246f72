import { scrollViewportProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { scrollerOf, scrollView, type ScrollAreaState } from './context.js'

export type ScrollAreaViewportProps = NoProps

/**
 * The element that scmemberLists. It is a tab stop while its content overflows. Its children do not inherit its CSS
 * variables.
 * @attributes data-scrolling data-has-overflow-x data-has-overflow-y
 * @attributes data-overflow-x-start data-overflow-x-end data-overflow-y-start data-overflow-y-end
 * @variables --scroll-area-overflow-x-start --scroll-area-overflow-x-end
 * @variables --scroll-area-overflow-y-start --scroll-area-overflow-y-end
 */
export const ScrollAreaViewport = definePart<ScrollAreaViewportProps, ScrollAreaState>({
  name: 'ScrollAreaViewport',
  tag: 'div',
  isContainer: true,
  props: {},
  setup: () => scrollView(scrollerOf(), scrollViewportProps),
})
