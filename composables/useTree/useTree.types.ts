import type { MaybeRefOrGetter, Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputsReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type { Pickable, Picked } from '../../src/picker/picker.types.js'
import type { SelectionBehaviorOptions, SelectionReason } from '../../src/selection/selection.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** What identifies an item. It must be unique in the whole tree. */
export type TreeKey = string | number

/** An item that shows, because all the branches above it are open. */
export interface TreeRow<Item = unknown, Key = TreeKey> {
  /** The item's key. */
  key: Key
  /** The item, as you gave it. */
  item: Item
  /** How deep the row is. The top level is 1. */
  level: number
}

export type TreeDropPosition = 'before' | 'after' | 'inside'

/** A request to move rows. The tree does not change your data. */
export interface TreeMove<Key = TreeKey> {
  /** The keys of the rows to move, in the order in which they show. None of them is inside another. */
  keys: Key[]
  /** The key of the row that they move to. */
  target: Key
  /** Whether they go before the target, after it, or among its children. */
  position: TreeDropPosition
}

/** Why a tree's open or checked keys changed. `'load'` means that children have arrived or have failed to. */
export type TreeChangeReason = SelectionReason | 'toggle-press' | 'drag' | 'load' | 'imperative-action'

export interface TreeOptions<Item = unknown, Key = TreeKey, Multiple extends boolean = boolean>
  extends EditableOptions, SelectionBehaviorOptions {
  /** The items at the top level. */
  items?: readonly Item[]
  /** The controlled key of the selected row, or an array of keys with `multiple`. `null` means none. */
  value?: Pickable<Key, Multiple>
  /** The initial selection, when the selection is uncontrolled. */
  defaultValue?: Pickable<Key, Multiple>
  /**
   * Lets the user select several rows. The value is then an array.
   * @default false
   */
  multiple?: Multiple & boolean
  /** Whether rows can be selected. By default they can, unless the tree has checks and you have given it no value. */
  selectable?: boolean
  /** The controlled keys of the open branches. A key that is not in the data is kept, and opens when it arrives. */
  expanded?: readonly Key[]
  /**
   * The branches that are initially open, when `expanded` is uncontrolled.
   * @default []
   */
  defaultExpanded?: readonly Key[]
  /**
   * The controlled keys of the checked leaves. A branch whose children are not loaded yet counts as a leaf, and its
   * leaves replace it when they arrive.
   */
  checked?: readonly Key[] | null
  /** The leaves that are initially checked, when `checked` is uncontrolled. */
  defaultChecked?: readonly Key[]
}

export interface TreeFunctions<Item = unknown, Key = TreeKey> {
  /** Returns an item's key. By default, its `id`. */
  getItemKey?: (item: Item) => Key
  /** Returns an item's text, for typeahead and for announcements. By default, its `label`. */
  getItemLabel?: (item: Item) => string
  /** Returns an item's children. By default, its `children`. */
  getItemChildren?: (item: Item) => readonly Item[] | null | undefined
  /** Returns whether an item that has no children yet is a branch, which `loadChildren` can fill. */
  hasChildren?: (item: Item) => boolean | undefined
  /**
   * Fetches a branch's children when it first opens. Return them, or put them in your own reactive data. `signal` is
   * aborted if the branch closes or is removed first.
   */
  loadChildren?: (
    item: Item,
    context: { signal: AbortSignal },
  ) => Promise<readonly Item[] | void> | readonly Item[] | void
  /** Returns whether a row takes focus only, and cannot be opened, selected, checked or moved. By default, its `disabled`. */
  isItemDisabled?: (item: Item) => boolean | undefined
  /** Returns whether a row can be selected. A click on a branch that cannot be selected opens or closes it. */
  isItemSelectable?: (item: Item) => boolean
  /** Shows only the items for which this returns true, and the branches above them, which open. */
  filter?: ((item: Item) => boolean) | null
  /** Returns whether a move is allowed. A row can never move into itself. */
  canMove?: (move: TreeMove<Key>) => boolean
}

export interface TreeEvents<Item = unknown, Key = TreeKey, Multiple extends boolean = boolean> {
  /** Called before the selection changes. @vue-ignore */
  onValueChange?: (value: Picked<Key, Multiple, null>, details: ChangeDetails<SelectionReason>) => void
  /** Called before branches open or close. @vue-ignore */
  onExpandedChange?: (expanded: Key[], details: ChangeDetails<TreeChangeReason>) => void
  /** Called before the checked leaves change. @vue-ignore */
  onCheckedChange?: (checked: Key[], details: ChangeDetails<TreeChangeReason>) => void
  /** Called when `loadChildren` fails. The branch closes, and opening it tries again. @vue-ignore */
  onLoadError?: (error: unknown, item: Item) => void
  /** Called when the user drops rows. Rows can be moved only if you listen for this. Change your data here. @vue-ignore */
  onMove?: (move: TreeMove<Key>) => void
}

export interface TreeItemState {
  /** Whether the row can be opened. */
  branch: boolean
  /** Whether the row is open. */
  expanded: boolean
  /** Whether the row is selected. */
  selected: boolean
  /** Whether the row is the one that has focus, or last had it. */
  highlighted: boolean
  /** Whether the row is disabled. */
  disabled: boolean
  /** Whether the row is a checked leaf, or all the leaves under it are checked. */
  checked: boolean
  /** Whether only some of the leaves under the row are checked. */
  indeterminate: boolean
  /** Whether the row's children are being loaded. */
  loading: boolean
  /** Whether the last attempt to load the row's children failed. */
  failed: boolean
  /** Whether the user is moving the row. */
  dragging: boolean
  /** Where the moving rows would land, if this row is their target. */
  dropPosition: TreeDropPosition | undefined
}

export interface TreeActions<Key = TreeKey> {
  /** Opens the branches above an item, and focuses its row. */
  focusItem(key: Key): Promise<void>
  /** Picks a row up, as Ctrl+X does. The user then chooses its place with the arrow keys, or with a click. */
  startMove(key: Key): void
  /** Forgets what `loadChildren` returned for one branch, or for all. Open branches are loaded again. */
  reload(key?: Key): void
}

export interface UseTreeParameters<Item = unknown, Key = TreeKey, Multiple extends boolean = false>
  extends
    Reactive<Omit<TreeOptions<Item, Key, Multiple>, 'multiple'>>,
    Omit<TreeFunctions<Item, Key>, 'filter'>,
    TreeEvents<Item, Key, Multiple>,
    FieldParameter,
    InputRefParameter,
    RootRefParameter {
  /**
   * Lets the user select several rows. The value is then an array.
   * @default false
   */
  multiple?: MaybeRefOrGetter<Multiple>
  /** Shows only the items for which this returns true, and the branches above them. It may be a ref to a function. */
  filter?: TreeFunctions<Item>['filter'] | Readonly<Ref<TreeFunctions<Item>['filter']>>
}

export interface UseTreeReturnValue<Item = unknown, Key = TreeKey, Multiple extends boolean = false>
  extends RootReturnValue, DisabledReturnValue, HiddenInputsReturnValue, TreeActions<Key> {
  /** The rows that show, as a flat array. */
  rows: Readonly<Ref<readonly TreeRow<Item, Key>[]>>
  /** The selected key, or an array of keys with `multiple`. */
  value: Readonly<Ref<Picked<Key, Multiple, null>>>
  /** The keys of the open branches. */
  expanded: Readonly<Ref<readonly Key[]>>
  /** The keys of the checked leaves. */
  checked: Readonly<Ref<readonly Key[]>>
  /** Returns a row's state. */
  getItemState: (row: TreeRow<Item, Key>) => TreeItemState
  /** Props for a row. */
  getItemProps: MemberResolver<TreeRow<Item, Key>>
  /** Props for the element in a row that opens and closes it. */
  getToggleProps: MemberResolver<TreeRow<Item, Key>>
  /** Props for the element in a row that checks it. */
  getCheckboxProps: MemberResolver<TreeRow<Item, Key>>
}

export type UseTreeRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
