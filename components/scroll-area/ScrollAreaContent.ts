import { scrollContentProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { scrollerOf, scrollView, type ScrollAreaState } from './context.js'

export type ScrollAreaContentProps = NoProps

/**
 * A wrapper around the content. It is as wide as the content needs.
 * @attributes data-scrolling data-has-overflow-x data-has-overflow-y
 * @attributes data-overflow-x-start data-overflow-x-end data-overflow-y-start data-overflow-y-end
 */
export const ScrollAreaContent = definePart<ScrollAreaContentProps, ScrollAreaState>({
  name: 'ScrollAreaContent',
  tag: 'div',
  isContainer: true,
  props: {},
  setup: () => scrollView(scrollerOf(), scrollContentProps),
})
