import type { Ref } from 'vue'
import type { HighlightDetails } from '../../src/collection/Collection.js'
import type { ItemData } from '../../src/collection/indexItems.js'
import type {
  ChangeDetails,
  Direction,
  ElementSlotProps,
  ExternalProps,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface ListOptions<Item> {
  /**
   * How many items can be selected.
   * @default 'single'
   */
  selectionMode?: 'none' | 'single' | 'multiple'
  /**
   * Whether focus stays on the root and points at the highlighted item, or moves to that item.
   * @default 'activeDescendant'
   */
  focusManagement?: 'activeDescendant' | 'DOM'
  /**
   * The axis along which the arrow keys move.
   * @default 'vertical'
   */
  orientation?: Orientation
  /** The reading direction. By default, that of the list's place in the page. */
  dir?: Direction
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default false
   */
  loop?: boolean
  /**
   * How many items Page Up and Page Down move by.
   * @default 10
   */
  pageSize?: number
  /**
   * Whether moving the highlight with a key selects the item too, in place of what was selected.
   * @default false
   */
  selectionFollowsFocus?: boolean
  /**
   * Whether the pointer moves the highlight.
   * @default false
   */
  highlightItemOnHover?: boolean
  /** The selected items, when you control them. */
  selectedValues?: readonly Item[]
  /**
   * The items to start with selected, when you do not control them.
   * @default []
   */
  defaultSelectedValues?: readonly Item[]
}

export interface UseListParameters<Item>
  extends ItemData<Item>, Reactive<ListOptions<NoInfer<Item>>>, RootRefParameter {
  /** The selection is about to change. */
  onSelectionChange?: (items: Item[], details: ChangeDetails<'keyboard' | 'pointer'>) => void
  /** An item has been picked, whether or not that changes the selection. `cancel()` leaves the selection as it is. */
  onItemPress?: (item: Item, details: ChangeDetails<'keyboard' | 'pointer'>) => void
  /** The highlight is about to move. Scroll your virtualiser here. */
  onHighlightChange?: (item: Item | null, details: HighlightDetails) => void
}

export interface ListItemState {
  /** Whether it is highlighted. */
  highlighted: boolean
  /** Whether it is selected. */
  selected: boolean
  /** Whether it is disabled. */
  disabled: boolean
  /** Its index in `items`, or -1. */
  index: number
}

export interface UseListReturnValue<Item> extends RootReturnValue {
  /** The highlighted item, or `null`. */
  highlightedValue: Readonly<Ref<Item | null>>
  /** Highlights an item and scrolls to it, or with `null` highlights none. It selects nothing. */
  setHighlightedValue: (item: Item | null) => void
  /** The selected items. */
  selectedValues: Readonly<Ref<readonly Item[]>>
  /** An item's state. */
  getItemState: (item: Item) => ListItemState
  /** Props for an item. */
  getItemProps: <External extends ExternalProps = Record<never, never>>(
    item: Item,
    externalProps?: External,
  ) => UseListItemSlotProps<External>
}

export type UseListRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseListItemSlotProps<External = object> = SlotProps<ElementSlotProps, External>
