import type { Slots } from 'vue'
import type { PartContext } from '../../src/render/definePart.js'
import { isolateSlot } from '../../src/render/SlotContent.js'
import type { Props } from '../../src/types.js'
import { withInputs } from '../form/innerInput.js'

interface ListRoot<State> {
  state: State
  props(external: Props): Props
  hiddenInputs(): Props[]
}

/** The view of a listbox's or a tree's root. A new value renders the root, but not the items in its slot. */
export function listRootView<State extends object>(
  given: { asChild?: boolean },
  { slots }: PartContext,
  { state, props, hiddenInputs }: ListRoot<State>,
) {
  const isolated: Slots = { default: () => [isolateSlot(slots, state)] }
  return {
    state,
    props,
    slots: given.asChild || slots.render ? undefined : isolated,
    place: withInputs(hiddenInputs),
  }
}
