import type { InjectionKey } from 'vue'
import type { ControlSet } from '../../composables/useFieldset/useFieldset.js'

export const CONTROL_SET: InjectionKey<ControlSet> = Symbol()

export interface FieldsetState {
  /** Whether the fieldset is disabled, itself or by one around it. */
  disabled: boolean
}
