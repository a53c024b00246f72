import type { InjectionKey } from 'vue'
import type { ComboboxModel } from '../../composables/useCombobox/ComboboxModel.js'
import type { Search } from '../../composables/useCombobox/Search.js'
import type { PickerControlState } from '../../src/picker/picker.types.js'
import { BOOLEAN } from '../../src/render/definePart.js'

export const COMBOBOX: InjectionKey<ComboboxModel> = Symbol()
/** A combobox or an autocomplete. */
export const SEARCH: InjectionKey<Search> = Symbol()
/** The one whose positioner is around a part. */
export const POSITIONED: InjectionKey<Search> = Symbol()

export const searchDeclarations = {
  filter: null,
  filteredItems: null,
  limit: Number,
  locale: null,
  loopFocus: BOOLEAN,
  grid: BOOLEAN,
  inline: BOOLEAN,
  virtualized: BOOLEAN,
  openOnInputClick: BOOLEAN,
}

export interface SearchControlState extends PickerControlState {
  /** Whether no item matches. */
  listEmpty: boolean
}

export interface EmptyState {
  /** Whether no item matches. */
  empty: boolean
}

export const controlStateOf = (search: Search, disabled = false): SearchControlState => ({
  ...search.controlState,
  disabled: disabled || search.disabled,
  listEmpty: search.isEmpty,
})

/** Adds `empty` to the state of a part in the popup, without reading the rest. */
export const withEmpty = <State extends object>(search: Search, state: State) =>
  new Proxy(state, {
    get: (_, key) => (key === 'empty' ? search.isEmpty : Reflect.get(state, key)),
  }) as State & EmptyState
