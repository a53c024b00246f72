import { provide } from 'vue'
import { ACCORDION, Section } from '../../composables/useAccordion/AccordionModel.js'
import { sectionProps } from '../../composables/useAccordion/useAccordion.js'
import type { AccordionItemOptions } from '../../composables/useAccordion/useAccordion.types.js'
import { warnIfDuplicate } from '../../src/collection/warnOfDuplicates.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ChangeDetails } from '../../src/types.js'
import { ITEM_STATE, SECTION, type AccordionItemState } from './context.js'

export interface AccordionItemProps extends AccordionItemOptions {
  /** Called before the item opens or closes through its own trigger or the browser's find in page. @vue-ignore */
  onOpenChange?: (open: boolean, details: ChangeDetails<'trigger-press' | 'none'>) => void
}

/**
 * One header and its panel.
 * @attributes data-open data-closed data-disabled data-index data-orientation
 */
export const AccordionItem = definePart<AccordionItemProps, AccordionItemState>({
  name: 'AccordionItem',
  tag: 'div',
  isContainer: true,
  props: { value: null, disabled: BOOLEAN },
  emits: ['openChange'],
  setup(props, { emit }) {
    const item = new Section(
      injectOwner(ACCORDION, 'AccordionItem', 'AccordionRoot'),
      props,
      emit,
      useUniqueId(),
    )
    provide(SECTION, item)
    if (process.env.NODE_ENV !== 'production')
      warnIfDuplicate(item.accordion, '<AccordionRoot>', 'item', () => item.key)
    return { state: lazyState(item, ITEM_STATE), props: (external) => sectionProps(item, external) }
  },
})
