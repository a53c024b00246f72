import type { InjectionKey } from 'vue'
import type { FieldsetModel } from '../../composables/useFieldset/useFieldset.js'

export const FIELDSET_MODEL: InjectionKey<FieldsetModel> = Symbol()

export interface FieldsetState {
  /** Whether the fieldset is disabled, by its own prop or by a fieldset around it. */
  disabled: boolean
}
