import { disclosureTriggerProps } from '../../src/disclosure/disclosureProps.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { collapsibleOf, stateOf, type CollapsibleState } from './context.js'

export type CollapsibleTriggerProps = NativeButtonOptions

/**
 * The button that opens and closes the panel.
 * @attributes data-panel-open data-disabled
 */
export const CollapsibleTrigger = definePart<CollapsibleTriggerProps, CollapsibleState, 'button'>({
  name: 'CollapsibleTrigger',
  tag: 'button',
  props: { nativeButton: BOOLEAN },
  setup(props) {
    const collapsible = collapsibleOf()
    return {
      state: stateOf(collapsible),
      props: (external, tag) => disclosureTriggerProps(collapsible, props, external, tag),
    }
  },
})
