import { computed, shallowRef, type InjectionKey } from 'vue'
import { indexItems, type IndexedItems, type ItemData } from '../../src/collection/indexItems.js'
import { itemIds } from '../../src/collection/itemIds.js'
import { ItemList } from '../../src/collection/ItemList.js'
import { useTabStop } from '../../src/collection/rovingFocus.js'
import { useActiveDescendant } from '../../src/collection/virtualFocus.js'
import { directionOf, isInert } from '../../src/dom/elements.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import { emitCancelable, type Emit } from '../../src/reactivity/emit.js'
import { RangeSelection } from '../../src/selection/RangeSelection.js'
import { Selection } from '../../src/selection/Selection.js'
import { selectByPress, type SelectingList } from '../../src/selection/selectionKeys.js'
import type { ListItemState, ListOptions } from './useList.types.js'

export const LIST: InjectionKey<ListModel<unknown>> = Symbol()

/** A listbox over an array: a list, a selection with ranges, and either a roving tab stop or an active descendant. */
export class ListModel<Item> implements SelectingList {
  readonly root = shallowRef<HTMLElement>()
  readonly data: IndexedItems<Item>
  readonly list: ItemList
  readonly selection: Selection<Item>
  readonly range: RangeSelection<Item>
  readonly idOf = itemIds()
  readonly activeId: ReturnType<typeof useActiveDescendant>
  private readonly tabStop: ReturnType<typeof useTabStop>

  /** The index of the highlighted item. */
  readonly index = computed(() => this.data.indexOf(this.list.highlight.current))
  readonly highlightedElement = computed(() => this.list.highlightedElement)

  /** The key that the highlight starts on when the list takes focus: the first selected item, or the first of all. */
  readonly entry = computed(() => {
    let first = Infinity
    if (this.mode !== 'none')
      for (const key of this.selection.keys) first = Math.min(first, this.data.indexOf(key) ?? Infinity)
    return first < Infinity ? this.data.keyAt(first) : this.list.firstKey
  })

  /** Whether Tab lands on an item. If that item is inert or not rendered, Tab lands on the root. */
  readonly hasItemTabStop = computed(() => {
    const stop = this.hasRovingFocus && this.list.elementOf(this.tabStop.key.value)
    return !!stop && isInert(stop) === isInert(this.root.value)
  })

  constructor(
    items: ItemData<Item>,
    readonly options: ListOptions<Item>,
    private readonly emit: Emit,
  ) {
    const initial = options.defaultSelectedValues ?? []
    const state = new EditableValue(options, 'selectedValues', emit, initial, {}, 'selectionChange')
    this.data = indexItems(items, 'useList')
    this.list = this.createList()
    this.selection = new Selection<Item>(state, {
      isMultiple: () => this.mode === 'multiple',
      isAlwaysArray: true,
      keyOf: (item) => this.data.keyOf(item),
    })
    this.range = new RangeSelection(this.selection, this.data)
    this.tabStop = useTabStop(this.list.highlight, () => this.entry.value)
    this.activeId = useActiveDescendant(() =>
      this.hasRovingFocus ? undefined : this.highlightedElement.value,
    )
  }

  get mode() {
    return this.options.selectionMode ?? 'single'
  }

  get followsFocus() {
    return this.options.selectionFollowsFocus
  }

  get hasFocus() {
    return hasFocusWithin(this.root.value)
  }

  get hasRovingFocus() {
    return this.options.focusManagement === 'DOM'
  }

  isTabStop(item: Item) {
    return this.hasRovingFocus && this.tabStop.isOn(this.data.keyOf(item))
  }

  stateOf(item: Item): ListItemState {
    const key = this.data.keyOf(item)
    return {
      highlighted: this.list.highlight.isOn(key),
      selected: this.mode !== 'none' && this.selection.keys.has(key),
      disabled: this.data.isDisabled(key),
      index: this.data.indexOf(key) ?? -1,
    }
  }

  /** Handles a click, Enter or Space on the item at `index`. `from` is where the highlight was before. */
  press(index: number, event: MouseEvent | KeyboardEvent, from = index) {
    const { data } = this
    const cause = { reason: event.type.startsWith('key') ? 'keyboard' : 'pointer', event }
    const isEnabled = !data.isDisabled(data.keyAt(index))
    if (isEnabled && !emitCancelable(this.emit, 'itemPress', data.at(index), cause)) return
    selectByPress(this, [data.keyAt(from), data.keyAt(index)], cause)
  }

  private createList() {
    const { data, options, root } = this
    const list: ItemList = new ItemList({
      getRoot: () => root.value,
      getData: () => data,
      getLayout: (order) =>
        lineLayout(order, {
          orientation: options.orientation ?? 'vertical',
          dir: options.dir ?? (root.value ? directionOf(root.value) : 'ltr'),
          pageSize: options.pageSize ?? PAGE_SIZE,
        }),
      getEdge: () => (options.loop ? 'wrap' : 'stop'),
      typeahead: new Typeahead((key) => data.labelOf(key, () => list.textOf(key))),
      allows: (key, cause) => {
        const index = data.indexOf(key) ?? -1
        return emitCancelable(this.emit, 'highlightChange', index < 0 ? null : data.at(index), {
          ...cause,
          index,
        })
      },
      moveFocus: ({ reason, event }) => {
        // Neither hovering nor the app's code may take focus from elsewhere in the page.
        const isDeliberate = !!event && event.type !== 'pointermove'
        if (this.hasRovingFocus && (isDeliberate || this.hasFocus))
          focus(list.highlightedElement, reason === 'pointer')
      },
    })
    return list
  }
}
