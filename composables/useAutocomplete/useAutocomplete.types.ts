import type { Ref } from 'vue'
import type { PickerChangeDetails } from '../../src/picker/picker.types.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'
import type {
  LeafOf,
  SearchEvents,
  SearchFunctions,
  SearchOptions,
  SearchParameters,
  SearchReturnValue,
} from '../useCombobox/useCombobox.types.js'

export interface AutocompleteOptions<Entry = unknown> extends SearchOptions<Entry> {
  /** All possible suggestions: an array of items, or of `{ items }` groups. */
  items?: readonly Entry[]
  /** The controlled text of the input. */
  value?: string | number | null
  /** The initial text, when the autocomplete is uncontrolled. */
  defaultValue?: string | number
  /**
   * `'list'` filters the list by the typed text. `'inline'` shows an item's text in the input when the arrow keys
   * highlight the item. `'both'` does both, and `'none'` does neither.
   * @default 'list'
   */
  mode?: 'list' | 'both' | 'inline' | 'none'
  /**
   * Highlights the first item that matches the typed text. With `'always'`, the first item is highlighted whenever no
   * other item is.
   * @default false
   */
  autoHighlight?: boolean | 'always'
  /**
   * Keeps the highlight when the pointer leaves the list.
   * @default false
   */
  keepHighlight?: boolean
  /**
   * Whether a press on the input opens the list.
   * @default false
   */
  openOnInputClick?: boolean
  /**
   * Submits the form when the user picks an item.
   * @default false
   */
  submitOnItemClick?: boolean
}

export interface AutocompleteFunctions<Item> extends SearchFunctions<Item> {
  /**
   * Returns an item's text, which is used for matching and is put in the input when the item is picked. By default, the
   * item's `label`, or else the item itself.
   */
  itemToStringValue?: (item: Item) => string
}

export interface AutocompleteEvents<Item = unknown> extends SearchEvents<Item> {
  /** Called before the text changes. @vue-ignore */
  onValueChange?: (value: string, details: PickerChangeDetails) => void
}

export interface UseAutocompleteParameters<Entry = unknown>
  extends
    Reactive<AutocompleteOptions<Entry>>,
    AutocompleteFunctions<LeafOf<Entry>>,
    AutocompleteEvents<LeafOf<Entry>>,
    SearchParameters {}

export interface UseAutocompleteReturnValue<Entry = unknown> extends SearchReturnValue<Entry, LeafOf<Entry>> {
  /** The text of the input. */
  value: Readonly<Ref<string>>
}

export type UseAutocompleteInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
