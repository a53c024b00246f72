import type { MaybeRefOrGetter, Ref } from 'vue'
import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type { HighlightReason } from '../../src/collection/Collection.js'
import type { InitialFocus } from '../../src/layers/useReturnFocus.js'
import type {
  FinalFocusOptions,
  ItemGroup,
  OptionOptions,
  Picked,
  PickerChangeDetails,
  PickerEvents,
  PickerOptions,
  PickerParameters,
  PickerReturnValue,
  PickerTriggerOptions,
  ValueFunctions,
  ValuesOptions,
} from '../../src/picker/picker.types.js'
import type {
  ElementSlotProps,
  FunctionRef,
  Reactive,
  Resolver,
  ResolverWith,
  SlotProps,
} from '../../src/types.js'
import type { ComboboxItems } from './createComboboxItems.js'

/** What is listed: an entry of `items`, or one of its items if that is a group. */
export type LeafOf<Entry> = Entry extends ItemGroup<infer Item> ? Item : Entry

export interface SearchOptions<Entry = unknown> extends PickerOptions {
  /** What to list in place of those of `items` that match, when you do the matching. */
  filteredItems?: readonly Entry[]
  /**
   * The most items to list.
   * @default -1
   */
  limit?: number
  /** The locale whose own letters are kept apart, as Swedish keeps `ä` from `a`. By default, no accent counts. */
  locale?: Intl.LocalesArgument
  /**
   * Whether the arrow keys go from one end of the list, through the input, to the other.
   * @default true
   */
  loopFocus?: boolean
  /**
   * Makes its items the cells of rows, which all four arrow keys move through.
   * @default false
   */
  grid?: boolean
  /**
   * For a list that is always there, with no popup.
   * @default false
   */
  inline?: boolean
  /**
   * For a list of which a virtualiser renders only some. The keys then go through `items`.
   * @default false
   */
  virtualized?: boolean
  /**
   * Keeps the pointer from the page while it is open, and stops that from scrolling.
   * @default false
   */
  modal?: boolean
}

export interface SearchFunctions<Item> {
  /** Whether an item matches. By default its label must have the query in it. `null` lists all, as a server's results. */
  filter?: ((item: Item, query: string, itemToString: (item: Item) => string) => boolean) | null
}

export interface ComboboxHighlightDetails {
  /** What moved the highlight. */
  reason: HighlightReason
  /** The event that did, if one did. */
  event: Event | undefined
  /** The item's place among all that match, or -1. */
  index: number
}

export interface SearchEvents<Value> extends PickerEvents {
  /** The highlight has moved: to `undefined` and -1, if it is gone. A virtualiser scrolls to `index`. @vue-ignore */
  onItemHighlighted?: (value: Value | undefined, details: ComboboxHighlightDetails) => void
}

export interface SearchFocusOptions extends FinalFocusOptions {
  /** What gets focus on opening, when the input is in the popup: by default, that. `false` moves none. */
  initialFocus?: InitialFocus
}

export interface ComboboxOptions<Value = unknown, Multiple extends boolean = boolean, Entry = unknown>
  extends SearchOptions<Entry>, ValuesOptions<Value, Multiple> {
  /** All that can be listed: items, groups of `{ items }`, or what `createComboboxItems` made. */
  items?: readonly Entry[] | ComboboxItems<Entry, Value>
  /** The text in its input, when you control that. */
  inputValue?: string | number
  /** The text to start with, when you do not control it. By default, the label of its value. */
  defaultInputValue?: string | number
  /**
   * Highlights the first match of what is typed.
   * @default false
   */
  autoHighlight?: boolean
  /**
   * Whether a press on its input opens it.
   * @default true
   */
  openOnInputClick?: boolean
}

export interface ComboboxEvents<
  Value = unknown,
  Multiple extends boolean = boolean,
> extends SearchEvents<Value> {
  /** Its value is about to change. @vue-ignore */
  onValueChange?: (value: Picked<Value, Multiple, null>, details: PickerChangeDetails) => void
  /** The text in its input is about to change. @vue-ignore */
  onInputValueChange?: (inputValue: string, details: PickerChangeDetails) => void
}

export interface ComboboxItemOptions<Value = unknown> extends OptionOptions<Value> {
  /** Its place among all that match, which saves a virtualised list from looking that up. */
  index?: number
}

export interface SearchParameters extends PositionParameters, SearchFocusOptions, PickerParameters {
  /**
   * Whether you render the input inside the popup, with a trigger outside.
   * @default false
   */
  inputInPopup?: boolean
}

export interface UseComboboxParameters<
  Entry = unknown,
  Multiple extends boolean = false,
  Value = LeafOf<Entry>,
>
  extends
    Reactive<Omit<ComboboxOptions<Value, Multiple, Entry>, 'multiple'>>,
    ValueFunctions<Value>,
    SearchFunctions<LeafOf<Entry>>,
    ComboboxEvents<Value, Multiple>,
    SearchParameters {
  /**
   * Lets several items be chosen. The value is then a list.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
}

export interface SearchReturnValue<Entry, Value> extends PickerReturnValue<ComboboxItemOptions<Value>> {
  /** The items that match. A group has its own matching `items`. */
  items: Readonly<Ref<readonly Entry[]>>
  /** Whether none does. */
  empty: Readonly<Ref<boolean>>
  /** Props for the `<input>` that the user types in. */
  getInputProps: Resolver<ElementSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
  /** Props for the element around the input and its buttons, which the popup is then placed against. */
  getInputGroupProps: Resolver<ElementSlotProps>
  /** Props for the button that clears it. */
  getClearProps: ResolverWith<PickerTriggerOptions>
  /** Props for an element whose text is announced as it changes: a status, or that nothing matches. Keep it rendered. */
  getStatusProps: Resolver<object>
  /** Props for a row of a grid. */
  getRowProps: Resolver<object>
}

export interface UseComboboxReturnValue<
  Entry = unknown,
  Multiple extends boolean = false,
  Value = LeafOf<Entry>,
> extends SearchReturnValue<Entry, Value> {
  /** What is chosen. */
  value: Readonly<Ref<Picked<Value, Multiple, null>>>
  /** The text of that, which is empty for nothing. */
  label: Readonly<Ref<string>>
  /** The text in its input. */
  inputValue: Readonly<Ref<string>>
  /** Props for the element around the chips. */
  getChipsProps: Resolver<ElementSlotProps>
  /** Props for a chip. Render one for each value, in their order. */
  getChipProps: Resolver<ElementSlotProps>
  /** Props for the button in a chip that removes it. */
  getChipRemoveProps: ResolverWith<PickerTriggerOptions, object>
}

export type UseComboboxInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
