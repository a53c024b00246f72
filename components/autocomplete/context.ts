import type { InjectionKey } from 'vue'
import type { AutocompleteModel } from '../../composables/useAutocomplete/AutocompleteModel.js'

export const AUTOCOMPLETE: InjectionKey<AutocompleteModel> = Symbol()
