import { sectionProps } from '../../composables/useAccordion/useAccordion.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ITEM_STATE, itemOf, type AccordionItemState } from './context.js'

export type AccordionHeaderProps = NoProps

/**
 * The heading around an item's trigger. Use `as` for another level.
 * @attributes data-open data-closed data-disabled data-index data-orientation
 */
export const AccordionHeader = definePart<AccordionHeaderProps, AccordionItemState, 'h3'>({
  name: 'AccordionHeader',
  tag: 'h3',
  props: {},
  setup() {
    const item = itemOf()
    return { state: lazyState(item, ITEM_STATE), props: (external) => sectionProps(item, external) }
  },
})
