import type { Ref } from 'vue'
import type { HighlightDetails } from '../../src/collection/Highlight.js'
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
   * With `'activeDescendant'`, DOM focus stays on the root, which refers to the highlighted item with
   * `aria-activedescendant`. With `'DOM'`, focus moves to the highlighted item.
   * @default 'activeDescendant'
   */
  focusManagement?: 'activeDescendant' | 'DOM'
  /**
   * The axis along which the arrow keys move.
   * @default 'vertical'
   */
  orientation?: Orientation
  /** The text direction. By default, the direction that applies to the list in the page. */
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
   * Whether moving the highlight with the keyboard also selects the item, replacing the previous selection.
   * @default false
   */
  selectionFollowsFocus?: boolean
  /**
   * Whether the pointer moves the highlight.
   * @default false
   */
  highlightItemOnHover?: boolean
  /** The controlled array of selected items. */
  selectedValues?: readonly Item[]
  /**
   * The items that are initially selected, when the selection is uncontrolled.
   * @default []
   */
  defaultSelectedValues?: readonly Item[]
}

export interface UseListParameters<Item>
  extends ItemData<Item>, Reactive<ListOptions<NoInfer<Item>>>, RootRefParameter {
  /** Called before the selection changes. */
  onSelectionChange?: (items: Item[], details: ChangeDetails<'keyboard' | 'pointer'>) => void
  /**
   * Called when the user picks an item, even if the selection does not change. `cancel()` keeps the current selection.
   */
  onItemPress?: (item: Item, details: ChangeDetails<'keyboard' | 'pointer'>) => void
  /** Called before the highlight moves. If you use a virtualiser, scroll to the item here. */
  onHighlightChange?: (item: Item | null, details: HighlightDetails) => void
}

export interface ListItemState {
  /** Whether the item is highlighted. */
  highlighted: boolean
  /** Whether the item is selected. */
  selected: boolean
  /** Whether the item is disabled. */
  disabled: boolean
  /** The item's index in `items`, or -1. */
  index: number
}

export interface UseListReturnValue<Item> extends RootReturnValue {
  /** The highlighted item, or `null`. */
  highlightedValue: Readonly<Ref<Item | null>>
  /** Highlights an item and scrolls to it, without selecting it. `null` clears the highlight. */
  setHighlightedValue: (item: Item | null) => void
  /** The selected items. */
  selectedValues: Readonly<Ref<readonly Item[]>>
  /** Returns an item's state. */
  getItemState: (item: Item) => ListItemState
  /** Props for an item. */
  getItemProps: <External extends ExternalProps = Record<never, never>>(
    item: Item,
    externalProps?: External,
  ) => UseListItemSlotProps<External>
}

export type UseListRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseListItemSlotProps<External = object> = SlotProps<ElementSlotProps, External>
