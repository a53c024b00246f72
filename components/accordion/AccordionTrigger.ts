import { sectionTriggerProps } from '../../composables/useAccordion/useAccordion.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ITEM_STATE, itemOf, type AccordionItemState } from './context.js'

export type AccordionTriggerProps = NativeButtonOptions

/**
 * The button that opens and closes an item.
 * @attributes data-panel-open data-disabled data-index data-orientation
 */
export const AccordionTrigger = definePart<AccordionTriggerProps, AccordionItemState, 'button'>({
  name: 'AccordionTrigger',
  tag: 'button',
  props: { nativeButton: BOOLEAN },
  setup(props) {
    const item = itemOf()
    return {
      state: lazyState(item, ITEM_STATE),
      props: (external, tag) => sectionTriggerProps(item, external, props, tag),
    }
  },
})
