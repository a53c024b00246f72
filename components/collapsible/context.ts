import { COLLAPSIBLE } from '../../composables/useCollapsible/CollapsibleModel.js'
import { isOpen, statusOf } from '../../src/disclosure/disclosureProps.js'
import type { Disclosure } from '../../src/disclosure/Disclosures.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { partName } from '../../src/render/renamed.js'

export interface CollapsibleState extends TransitionState {
  /** Whether it is disabled. */
  disabled: boolean
}

const STATE = { open: isOpen, transitionStatus: statusOf, disabled: ({ disabled }: Disclosure) => disabled }

export const collapsibleOf = () => injectOwner(COLLAPSIBLE, partName(), 'CollapsibleRoot')

export const stateOf = (collapsible: Disclosure): CollapsibleState => lazyState(collapsible, STATE)
