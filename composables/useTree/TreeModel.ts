import { computed, shallowRef } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { ItemFocus } from '../../src/collection/ItemFocus.js'
import type { ItemIndex } from '../../src/collection/ItemIndex.js'
import { ItemList } from '../../src/collection/ItemList.js'
import type { ListOwner, VirtualSource } from '../../src/collection/listOwner.js'
import { useTabStop } from '../../src/collection/rovingFocus.js'
import { findConfig } from '../../src/config/findConfig.js'
import { directionOf } from '../../src/dom/elements.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import type { Order } from '../../src/navigation/order.js'
import { treeLayout } from '../../src/navigation/treeLayout.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import type { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { ListControl } from '../../src/selection/ListControl.js'
import { RangeSelection, type RangeItems } from '../../src/selection/RangeSelection.js'
import type { Selection, SelectionCause } from '../../src/selection/Selection.js'
import { selectByPress, type SelectingList } from '../../src/selection/selectionKeys.js'
import { Checks } from './Checks.js'
import { Filtering } from './Filtering.js'
import { Outline } from './Outline.js'
import { Rows } from './Rows.js'
import { isDisabledByDefault, labelOfItem } from './treeItems.js'
import { createModels, type BoundModels } from './treeModels.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeEvents, TreeFunctions, TreeKey, TreeOptions } from './useTree.types.js'

export type AnyTreeOptions = TreeOptions & TreeFunctions & Pick<TreeEvents, 'onMove'>

/** A tree: an outline of all items, the rows that show, a selection and checks, and one list to move through. */
export class TreeModel implements SelectingList, ListOwner, RangeItems<TreeKey> {
  readonly root = shallowRef<HTMLElement>()
  readonly config = findConfig()
  readonly announcer = new Announcer()
  readonly control: ListControl
  readonly selection: Selection<TreeKey>
  /** The `expanded` model, which knows when the app has answered a change. */
  readonly expansion: EditableValue<unknown>
  readonly outline: Outline
  readonly filtering: Filtering
  readonly rows: Rows
  readonly checks: Checks
  readonly list: ItemList
  readonly range: RangeSelection<TreeKey>
  readonly focus: ItemFocus
  readonly tabStop: ReturnType<typeof useTabStop>
  /** True once the app has bound the checks, or has rendered a checkbox. */
  readonly hasChecks = shallowRef(false)

  /** What every row asks of the tree. Props are slow to read thousands of times, so they are read once. */
  private readonly rules = computed(() => {
    const { selectable, multiple, isItemDisabled = isDisabledByDefault, isItemSelectable } = this.options
    const isSelectable = selectable ?? (this.bound.value || !!multiple || !this.hasChecks.value)
    return { isOff: this.control.disabled, isSelectable, isItemDisabled, isItemSelectable }
  })

  private readonly turnChecksOn = () => void (this.hasChecks.value = true)

  /** The row that Tab lands on at first: the first selected one, or the closed branch that holds it. */
  private readonly entry = computed(() => {
    const { rows } = this
    let first = Infinity
    for (const key of this.selection.keys)
      first = Math.min(first, rows.indexOf(rows.shownFor(key)) ?? Infinity)
    return rows.items[first < Infinity ? first : 0]?.key
  })

  constructor(
    readonly options: AnyTreeOptions,
    readonly emit: Emit,
    around: Surroundings,
    private readonly bound: BoundModels,
    name: string,
  ) {
    const { control, selected, expansion, expanded, checked } = createModels(options, emit, around, bound)
    this.control = control
    this.selection = selected
    this.expansion = expansion
    this.hasChecks.value = bound.checked
    this.outline = new Outline(options, name)
    this.filtering = new Filtering(options, this.outline)
    this.rows = new Rows(this.outline, this.filtering, expanded)
    this.checks = new Checks(
      this.outline,
      this.filtering,
      checked,
      (item) => !!this.rules.value.isItemDisabled(item),
    )
    this.list = new ItemList({
      getRoot: () => this.root.value,
      getData: () => this.rows,
      getLayout: (order) => this.layoutFor(order),
      getEdge: () => 'stop',
      typeahead: new Typeahead((key) => this.labelOf(this.outline.nodes.get(key)!)),
    })
    this.range = new RangeSelection(selected, this)
    this.tabStop = useTabStop(this.list.highlight, () => this.entry.value)
    this.focus = new ItemFocus(this.list, () => this.tabStop.key.value)
  }

  get value() {
    const { values, isMultiple } = this.selection
    return isMultiple ? (values as TreeKey[]) : (values[0] ?? null)
  }

  get isSelectable() {
    return this.rules.value.isSelectable
  }

  /** Whether the whole tree is disabled. */
  get isOff() {
    return this.rules.value.isOff
  }

  get mode() {
    if (!this.isSelectable || !this.control.isEditable) return 'none'
    return this.options.multiple ? 'multiple' : 'single'
  }

  get replaces() {
    return this.options.selectionBehavior === 'replace'
  }

  get virtualSource(): VirtualSource {
    const { list, rows, tabStop } = this
    return {
      list,
      getItems: () => rows.items,
      index: rows as ItemIndex<unknown>,
      getTabStop: () => tabStop.key.value,
    }
  }

  get items() {
    return this.rows.keys
  }

  indexOf(key: unknown) {
    return this.rows.indexOf(key)
  }

  /** Whether a range must leave a row out. */
  isDisabled(key: unknown) {
    const node = this.rows.nodeOf(key)
    return !node || this.isNodeDisabled(node) || !this.canSelect(node)
  }

  isNodeDisabled({ item }: TreeNode) {
    const { isOff, isItemDisabled } = this.rules.value
    return isOff || !!isItemDisabled(item)
  }

  canSelect({ item }: TreeNode) {
    const { isSelectable, isItemSelectable } = this.rules.value
    return isSelectable && (isItemSelectable?.(item) ?? true)
  }

  /** An item's label, from the data alone. */
  ownLabelOf({ key, item }: TreeNode) {
    return labelOfItem(this.options, item) ?? String(key)
  }

  /** An item's label. If the data has none, it is the text of the row. */
  labelOf({ key, item }: TreeNode) {
    return labelOfItem(this.options, item) ?? (this.list.textOf(key).trim() || String(key))
  }

  /** Turns checks on for a tree whose app has not bound them. It waits, so that hydration sees the server's rows. */
  noteCheckbox() {
    if (!this.bound.checked) this.control.around.mounting.after(this.turnChecksOn)
  }

  say(getText: () => string) {
    if (this.root.value) this.announcer.say(this.root.value, getText)
  }

  /** Handles a click on a row. It selects the row or, failing that, checks a leaf or opens a branch. */
  press(node: TreeNode, event: MouseEvent) {
    const from = this.tabStop.key.value
    const cause = { reason: 'item-press', event }
    this.list.moveTo(node.key, { reason: event.detail ? 'pointer' : 'keyboard', event })
    if (this.canSelect(node)) selectByPress(this, [from, node.key], cause)
    else if (node.isBranch) this.rows.toggle(node, cause)
    else if (!this.isSelectable) this.check(node, cause)
  }

  check(node: TreeNode, cause: SelectionCause) {
    if (this.hasChecks.value && this.control.isEditable) this.checks.toggle(node, cause)
  }

  /** Opens or closes branches for the user. */
  setExpanded(nodes: readonly TreeNode[], isExpanded: boolean, cause: SelectionCause) {
    const enabled = nodes.filter((node) => !this.isNodeDisabled(node))
    this.rows.setExpanded(enabled, isExpanded, cause)
  }

  private layoutFor(order: Order<unknown>) {
    const { rows } = this
    return treeLayout(order, {
      dir: this.root.value ? directionOf(this.root.value) : 'ltr',
      pageSize: PAGE_SIZE,
      parentOf: (key) => rows.nodeOf(key)?.parent?.key,
      isExpanded: (key) => {
        const node = rows.nodeOf(key)
        return node && !this.isNodeDisabled(node) ? rows.isExpanded(node) : undefined
      },
      setExpanded: (key, isExpanded, event) =>
        this.setExpanded([rows.nodeOf(key)!], isExpanded, { reason: 'keyboard', event }),
    })
  }
}
