import type { InjectionKey } from 'vue'
import type { CodeControl } from '../../composables/useOTPField/CodeControl.js'
import type { Sequence } from '../../src/collection/Sequence.js'
import type { EditableState } from '../../src/form/control.types.js'

export const CODE: InjectionKey<{ control: CodeControl; inputs: Sequence }> = Symbol()

export interface OTPFieldState extends EditableState {
  /** The code that has been entered so far. In the state of an input, only that input's character. */
  value: string
  /** How many characters the code has. */
  length: number
  /** Whether every character has been entered. */
  complete: boolean
}

export const stateOf = ({ editableState, value, length, complete, filled }: CodeControl): OTPFieldState => ({
  ...editableState,
  value,
  length,
  complete,
  filled,
})
