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
  /** All that can be suggested: items, or groups of `{ items }`. */
  items?: readonly Entry[]
  /** Its text, when you control that. */
  value?: string | number | null
  /** The text to start with, when you do not control it. */
  defaultValue?: string | number
  /**
   * `'list'` narrows the list to what is typed. `'inline'` shows the item that the keys have reached in the input.
   * `'both'` does both, and `'none'` neither.
   * @default 'list'
   */
  mode?: 'list' | 'both' | 'inline' | 'none'
  /**
   * Highlights the first match of what is typed. With `'always'`, the first item has the highlight when no other does.
   * @default false
   */
  autoHighlight?: boolean | 'always'
  /**
   * Keeps the highlight when the pointer leaves the list.
   * @default false
   */
  keepHighlight?: boolean
  /**
   * Whether a press on its input opens it.
   * @default false
   */
  openOnInputClick?: boolean
  /**
   * Submits its form when an item is picked.
   * @default false
   */
  submitOnItemClick?: boolean
}

export interface AutocompleteFunctions<Item> extends SearchFunctions<Item> {
  /** An item's text: what is matched, and what picking it puts in the input. By default, its `label`, or itself. */
  itemToStringValue?: (item: Item) => string
}

export interface AutocompleteEvents<Item = unknown> extends SearchEvents<Item> {
  /** Its text is about to change. @vue-ignore */
  onValueChange?: (value: string, details: PickerChangeDetails) => void
}

export interface UseAutocompleteParameters<Entry = unknown>
  extends
    Reactive<AutocompleteOptions<Entry>>,
    AutocompleteFunctions<LeafOf<Entry>>,
    AutocompleteEvents<LeafOf<Entry>>,
    SearchParameters {}

export interface UseAutocompleteReturnValue<Entry = unknown> extends SearchReturnValue<Entry, LeafOf<Entry>> {
  /** Its text. */
  value: Readonly<Ref<string>>
}

export type UseAutocompleteInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
