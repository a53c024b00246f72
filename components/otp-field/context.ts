import type { InjectionKey } from 'vue'
import type { CodeControl } from '../../composables/useOTPField/CodeControl.js'
import type { Sequence } from '../../src/collection/Sequence.js'
import type { EditableState } from '../../src/form/control.types.js'

export const CODE: InjectionKey<{ control: CodeControl; inputs: Sequence }> = Symbol()

export interface OTPFieldState extends EditableState {
  /** The code so far. An input gets its own character. */
  value: string
  /** How many characters the code has. */
  length: number
  /** Whether all are there. */
  complete: boolean
}

export const stateOf = ({ editableState, value, length, complete, filled }: CodeControl): OTPFieldState => ({
  ...editableState,
  value,
  length,
  complete,
  filled,
})
