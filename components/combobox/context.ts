import type { InjectionKey } from 'vue'
import type { ComboboxModel } from '../../composables/useCombobox/ComboboxModel.js'
import type { Search } from '../../composables/useCombobox/Search.js'
import type { PickerControlState } from '../../src/picker/picker.types.js'
import { ANCHORED_STATE } from '../../src/popup/anchored/anchoredProps.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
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

/** The state of its positioner and its popup. */
export const popupStateOf = (search: Search) =>
  lazyState(search, { ...ANCHORED_STATE, empty: ({ isEmpty }: Search) => isEmpty })
