import type { MaybeRefOrGetter, Ref } from 'vue'
import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type { HighlightReason } from '../../src/collection/Highlight.js'
import type { InitialFocus } from '../../src/layers/useReturnFocus.js'
import type {
  FinalFocusOptions,
  Picked,
  PickerChangeDetails,
  PickerEvents,
  PickerOptions,
  PickerParameters,
  PickerReturnValue,
  PickerTriggerOptions,
  ValuesOptions,
} from '../../src/picker/picker.types.js'
import type { ItemGroup, OptionOptions, ValueFunctions } from '../../src/selection/selection.types.js'
import type {
  ElementSlotProps,
  FunctionRef,
  Reactive,
  Resolver,
  ResolverWith,
  SlotProps,
} from '../../src/types.js'
import type { ComboboxItems } from './createComboboxItems.js'

/** The type of one item: an entry of `items`, or an item of that entry if the entry is a group. */
export type LeafOf<Entry> = Entry extends ItemGroup<infer Item> ? Item : Entry

export interface SearchOptions<Entry = unknown> extends PickerOptions {
  /** The items to list, if you filter them yourself. They replace the matches from `items`. */
  filteredItems?: readonly Entry[]
  /**
   * Set this while results are on their way. The list is then busy and does not count as empty, and Enter neither picks
   * an old item nor submits the form.
   * @default false
   */
  loading?: boolean
  /**
   * Whether Escape clears the input while the list is closed. With `false`, Escape goes on to a dialog around the input.
   * @default true
   */
  clearOnEscape?: boolean
  /**
   * The maximum number of items to list.
   * @default -1
   */
  limit?: number
  /**
   * The locale for matching. Letters that are separate in this locale do not match each other, such as `ä` and `a` in
   * Swedish. The default is that of the `ConfigProvider`. Without a locale, all accents are ignored.
   */
  locale?: Intl.LocalesArgument
  /**
   * Whether the arrow keys wrap from one end of the list to the other, with a stop at the input in between.
   * @default true
   */
  loopFocus?: boolean
  /**
   * Treats the items as cells in rows, so that all four arrow keys move the highlight.
   * @default false
   */
  grid?: boolean
  /**
   * Set this for a list that is always visible and has no popup.
   * @default false
   */
  inline?: boolean
  /**
   * Set this if a virtualiser renders only some of the items. Keyboard navigation then uses `items` instead of the
   * rendered elements.
   * @default false
   */
  virtualized?: boolean
  /**
   * Blocks pointer input to the page and locks scrolling while the list is open.
   * @default false
   */
  modal?: boolean
}

export interface SearchFunctions<Item> {
  /**
   * Returns whether an item matches the query. By default, the item's label must contain the query. Pass `null` to list
   * every item, for example for results from a server.
   */
  filter?: ((item: Item, query: string, itemToString: (item: Item) => string) => boolean) | null
}

export interface ComboboxHighlightDetails {
  /** What moved the highlight. */
  reason: HighlightReason
  /** The DOM event that moved the highlight, if there is one. */
  event: Event | undefined
  /** The item's index among the matching items, or -1. */
  index: number
}

export interface SearchEvents<Value> extends PickerEvents {
  /**
   * Called after the highlight has moved. When the highlight is cleared, the value is `undefined` and `index` is -1. If
   * you use a virtualiser, scroll to `index` here.
   * @vue-ignore
   */
  onItemHighlighted?: (value: Value | undefined, details: ComboboxHighlightDetails) => void
}

export interface SearchFocusOptions extends FinalFocusOptions {
  /**
   * The element that receives focus when the popup opens, if the input is inside the popup. By default, the input.
   * `false` leaves focus where it is.
   */
  initialFocus?: InitialFocus
}

export interface ComboboxOptions<Value = unknown, Multiple extends boolean = boolean, Entry = unknown>
  extends SearchOptions<Entry>, ValuesOptions<Value, Multiple> {
  /** All items: an array of items, an array of `{ items }` groups, or the result of `createComboboxItems`. */
  items?: readonly Entry[] | ComboboxItems<Entry, Value>
  /** The controlled text of the input. */
  inputValue?: string | number
  /** The initial text of the input, when the text is uncontrolled. By default, the label of the selected value. */
  defaultInputValue?: string | number
  /** Returns what screen readers say when the user removes a chip. It overrides the message `removed`. */
  getRemovalText?: (label: string) => string
  /**
   * Highlights the first item that matches the typed text.
   * @default false
   */
  autoHighlight?: boolean
  /**
   * Whether a press on the input opens the list.
   * @default true
   */
  openOnInputClick?: boolean
}

export interface ComboboxEvents<
  Value = unknown,
  Multiple extends boolean = boolean,
> extends SearchEvents<Value> {
  /** Called before the value changes. @vue-ignore */
  onValueChange?: (value: Picked<Value, Multiple, null>, details: PickerChangeDetails) => void
  /** Called before the text in the input changes. @vue-ignore */
  onInputValueChange?: (inputValue: string, details: PickerChangeDetails) => void
}

export interface ComboboxItemOptions<Value = unknown> extends OptionOptions<Value> {
  /**
   * The item's index among the matching items. Pass this in a virtualised list, so that Plinth does not have to search
   * for the item.
   */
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
   * Lets the user select several items. The value is then an array.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
}

export interface SearchReturnValue<Entry, Value> extends PickerReturnValue<ComboboxItemOptions<Value>> {
  /** The items that match the query. Each group contains only its matching `items`. */
  items: Readonly<Ref<readonly Entry[]>>
  /** Whether no item matches the query. It is false while `loading`. */
  empty: Readonly<Ref<boolean>>
  /** Props for the `<input>` that the user types in. */
  getInputProps: Resolver<ElementSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
  /** Props for the element around the input and its buttons. The popup is then anchored to this element. */
  getInputGroupProps: Resolver<ElementSlotProps>
  /** Props for the clear button. */
  getClearProps: ResolverWith<PickerTriggerOptions>
  /**
   * Props for a live region, which shows a status or says that nothing matches. Keep the element rendered, and change
   * only its text.
   */
  getStatusProps: Resolver<object>
  /** Props for a row of a grid. */
  getRowProps: Resolver<object>
}

export interface UseComboboxReturnValue<
  Entry = unknown,
  Multiple extends boolean = false,
  Value = LeafOf<Entry>,
> extends SearchReturnValue<Entry, Value> {
  /** The selected value, or an array of values with `multiple`. */
  value: Readonly<Ref<Picked<Value, Multiple, null>>>
  /** The label of the selected value. It is empty when nothing is selected. */
  label: Readonly<Ref<string>>
  /** The text in the input. */
  inputValue: Readonly<Ref<string>>
  /** Props for the element around the chips. */
  getChipsProps: Resolver<ElementSlotProps>
  /** Props for a chip. Render one chip for each value, in the order of the values. */
  getChipProps: Resolver<ElementSlotProps>
  /** Props for a chip's remove button. */
  getChipRemoveProps: ResolverWith<PickerTriggerOptions, object>
}

export type UseComboboxInputSlotProps<External = object> = SlotProps<ElementSlotProps, External>
