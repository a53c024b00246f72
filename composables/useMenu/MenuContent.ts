import { shallowReactive, unref, type Ref } from 'vue'
import type { Statuses } from '../../src/aria/Statuses.js'
import type { HighlightCause } from '../../src/collection/Highlight.js'
import { ItemList, type ItemListOptions, type ListData } from '../../src/collection/ItemList.js'
import type { Registry } from '../../src/collection/Registry.js'
import { isField } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import type { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Props } from '../../src/types.js'
import type { Item, ItemOwner } from './Item.js'
import type { MenuItemOptions } from './useMenu.types.js'

export interface MenuContentOptions extends Pick<
  ItemListOptions<Item>,
  'getRoot' | 'getLayout' | 'getEdge' | 'canReveal'
> {
  isDisabled(): boolean
  /** Whether the last input came from a pointer, in which case focus shows no ring. */
  isByPointer(): boolean
  /** Called before the highlight moves, once the app has allowed the move. */
  beforeMove(from: Item | undefined, to: Item | undefined, cause: HighlightCause): void
  onPick(event: Event): void
}

/** The `items` parameter of `useMenu`. A rendered item finds its entry by its `value`. */
export interface MenuData extends ListData<Item> {
  labelOf(key: unknown): string
  keyOfValue(value: unknown): unknown
  valueOfKey(key: unknown): unknown
  isDisabled(key: unknown): boolean
  positionAttributes(index: number | undefined): Props | undefined
}

/** What a filter shares with its menu and with the parts beside its field. */
export interface Filter {
  query: EditableValue<string>
  isEmpty: Ref<boolean>
  statuses: Statuses
  /** The filter's text field, which keeps focus while the highlight moves. */
  field: Ref<HTMLInputElement | undefined>
  /** The id of the highlighted item, for the field's `aria-activedescendant`. */
  activeId: Ref<string | undefined>
  /** Whether the field leaves this key to the menu. */
  passes(event: KeyboardEvent): boolean
}

interface View {
  filter?: Filter
  /** An element inside the popup that has `role="menu"` in place of the popup. */
  innerList?: HTMLElement
  /** The id of the element that has `role="menu"`. */
  listId?: string
}

/** What is inside a menu's popup: a list of items, perhaps a filter field, and focus among them. */
export class MenuContent implements ItemOwner {
  readonly view = shallowReactive<View>({})
  readonly list: ItemList<Item>
  readonly registry: Registry<Item>
  data?: MenuData
  /** Called before the highlight moves to the item with this value. It returns false to cancel the move. */
  allows?: (value: unknown, cause: HighlightCause) => boolean
  /** Why the highlight last moved. */
  lastCause: HighlightCause = { reason: 'none' }
  private markedElement?: HTMLElement

  constructor(private readonly options: MenuContentOptions) {
    this.list = new ItemList<Item>({
      ...options,
      getData: () => this.data,
      typeahead: new Typeahead((key) => (this.data ? this.data.labelOf(key) : (key as Item).label)),
      dropsRemoved: true,
      allows: (key, cause) => this.beforeMove(key, cause),
      onChange: (cause) => this.afterMove(cause),
      moveFocus: (cause) => this.followWithFocus(cause),
    })
    this.registry = this.list.registry
  }

  /** The highlighted item, if it is rendered. */
  get current() {
    return this.list.memberOf(this.list.highlight.current)
  }

  get highlightedValue() {
    // In a `v-for` without keys, Vue may give the highlighted element to another value.
    this.registry.track()
    return this.valueOfKey(this.list.highlight.current)
  }

  get field() {
    return this.view.filter?.field.value
  }

  /** The element that has `role="menu"`. */
  get menuElement() {
    return this.view.innerList ?? this.list.root
  }

  isHighlighted(item: Item) {
    return this.list.highlight.isOn(this.list.keyOf(item))
  }

  isDisabled(options: MenuItemOptions) {
    const { data } = this
    return (
      !!options.disabled ||
      this.options.isDisabled() ||
      !!data?.isDisabled(data.keyOfValue(unref(options.value)))
    )
  }

  attributesFor(options: MenuItemOptions) {
    const { data } = this
    return data?.positionAttributes(data.indexOf(data.keyOfValue(unref(options.value))))
  }

  onPick(event: Event) {
    this.options.onPick(event)
  }

  /** Moves the highlight, but not focus. */
  highlight(item: Item | undefined, cause?: HighlightCause) {
    this.list.highlight.set(this.list.keyOf(item), cause)
  }

  /** Clears the highlight, and the stored event, which would keep removed elements in memory. */
  reset() {
    this.highlight(undefined)
    this.lastCause = { reason: 'none' }
  }

  /** Moves the highlight and focus to the item under the pointer. */
  pointAt(item: Item | undefined, event: PointerEvent) {
    this.list.moveTo(this.list.keyOf(item), { reason: 'pointer', event })
  }

  /** Puts focus where it belongs: in the filter field, on the highlighted item, or on the popup. */
  focus() {
    const { field } = this
    const isByPointer = this.options.isByPointer()
    const target = field ?? this.list.highlightedElement
    focus(target, isByPointer && !field)
    if (!target || focusedNear(target) !== target) focus(this.list.root, isByPointer)
  }

  /**
   * Writes `data-highlighted` to the highlighted element, and returns true if that is a different element than before.
   * An item from `getItemProps` has no render of its own, and rendering its owner would render the whole list.
   */
  markHighlighted() {
    const element = this.list.highlightedElement
    if (element === this.markedElement) return false
    this.markedElement?.removeAttribute('data-highlighted')
    element?.setAttribute('data-highlighted', '')
    this.markedElement = element
    return true
  }

  private valueOfKey(key: unknown) {
    const item = this.list.memberOf(key)
    return (item ? item.value : this.data?.valueOfKey(key)) ?? null
  }

  private beforeMove(key: unknown, cause: HighlightCause) {
    if (this.allows?.(this.valueOfKey(key), cause) === false) return false
    this.options.beforeMove(this.current, this.list.memberOf(key), cause)
    return true
  }

  private afterMove(cause: HighlightCause) {
    this.lastCause = cause
    this.markHighlighted()
  }

  private followWithFocus({ reason }: HighlightCause) {
    const popup = this.list.root
    const focused = popup && focusedNear(popup)
    // A small move of the mouse must not take focus from a field that the user is typing in.
    const isTyping = reason === 'pointer' && isField(focused) && unshadowed(popup!).contains(focused!)
    if (!isTyping) this.focus()
  }
}
