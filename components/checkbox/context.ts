import type { InjectionKey } from 'vue'
import type { Checkable } from '../../src/form/Checkable.js'
import type { CheckableState } from '../../src/form/checked.types.js'

export const CHECKBOX: InjectionKey<Checkable> = Symbol()

export interface CheckboxState extends CheckableState {
  /** Whether the checkbox is in the mixed state: neither checked nor unchecked. */
  indeterminate: boolean
}

export const stateOf = ({ checkableState, indeterminate }: Checkable): CheckboxState => ({
  ...checkableState,
  indeterminate,
})
