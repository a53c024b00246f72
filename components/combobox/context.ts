import type { InjectionKey } from 'vue'
import type { ComboboxModel } from '../../composables/useCombobox/ComboboxModel.js'
import type { Search } from '../../composables/useCombobox/Search.js'
import type { PickerControlState } from '../../src/picker/picker.types.js'
import { ANCHORED_STATE } from '../../src/popup/anchored/anchoredProps.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN } from '../../src/render/definePart.js'

export const COMBOBOX: InjectionKey<ComboboxModel> = Symbol()
/** The search of a combobox or an autocomplete. */
export const SEARCH: InjectionKey<Search> = Symbol()
/** The search whose positioner is around a part. */
export const POSITIONED: InjectionKey<Search> = Symbol()

export const searchDeclarations = {
  filter: null,
  filteredItems: null,
  loading: BOOLEAN,
  clearOnEscape: BOOLEAN,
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
  ...search.picker.controlState,
  disabled: disabled || search.control.disabled,
  listEmpty: search.isEmpty,
})

/** The slot props of the positioner and the popup. */
export const popupStateOf = (search: Search) =>
  lazyState(search.picker, { ...ANCHORED_STATE, empty: () => search.isEmpty })
