import { shallowReactive, unref, type Ref } from 'vue'
import { Collection, type HighlightCause, type Navigation } from '../../src/collection/Collection.js'
import { Registry } from '../../src/collection/Registry.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { isField } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Item, ItemOwner } from './Item.js'
import { renderedSource, type ItemSource } from './itemSource.js'
import type { MenuItemOptions } from './useMenu.types.js'

export interface MenuItemsOptions {
  getPopup(): HTMLElement | undefined
  getNavigation(): Navigation
  isDisabled(): boolean
  canReveal(): boolean
  /** Whether the last input came from a pointer, for which focus shows no ring. */
  isByPointer(): boolean
  /** The highlight is about to move, and the menu's user has let it. */
  beforeMove(from: Item | undefined, to: Item | undefined, cause: HighlightCause): void
  onPick(event: Event): void
}

/** What a filter shares with its menu and with the parts beside its field. */
export interface Filter {
  query: EditableValue<string>
  isEmpty: Ref<boolean>
  /** Its text field, which keeps focus while the highlight moves. */
  field: Ref<HTMLInputElement | undefined>
  /** The id of the highlighted item, for the field to point at. */
  activeId: Ref<string | undefined>
  /** Whether the field leaves this key to the menu. */
  passes(event: KeyboardEvent): boolean
}

interface View {
  filter?: Filter
  /** An element inside the popup that has the role of menu in its place. */
  innerList?: HTMLElement
  /** The id of whichever has that role. */
  listId?: string
}

/** A menu's items, and the highlight and focus among them. */
export class MenuItems implements ItemOwner {
  readonly view = shallowReactive<View>({})
  readonly registry: Registry<Item> = new Registry((item) => this.collection.release(item))
  readonly collection: Collection<unknown>
  /** Asked before the highlight moves to the item with this value. */
  allows?: (value: unknown, cause: HighlightCause) => boolean
  /** Why the highlight last moved. */
  lastCause: HighlightCause = { reason: 'none' }
  source: ItemSource
  private painted?: HTMLElement

  constructor(private readonly options: MenuItemsOptions) {
    this.source = renderedSource(this.registry, options.getPopup)
    this.collection = new Collection<unknown>({
      order: {
        next: (from, step) => this.source.order.next(from, step),
        label: (key) => this.source.order.label(key),
      },
      typeahead: new Typeahead(),
      elementOf: (key) => this.itemOf(key)?.element,
      getNavigation: options.getNavigation,
      canReveal: options.canReveal,
      allows: (key, cause) => this.beforeMove(key, cause),
      onChange: (cause) => this.afterMove(cause),
      moveFocus: (cause) => this.followWithFocus(cause),
    })
  }

  /** The highlighted item, if it is rendered. */
  get current() {
    return this.itemOf(this.collection.current)
  }

  get highlightedValue() {
    // In a list without keys, the highlighted element may be given to another value.
    this.registry.track()
    return this.valueFor(this.collection.current)
  }

  get field() {
    return this.view.filter?.field.value
  }

  get list() {
    return this.view.innerList ?? this.options.getPopup()
  }

  isHighlighted(item: Item) {
    return this.collection.isHighlighted(this.source.keyOf(item))
  }

  isDisabled(options: MenuItemOptions) {
    return (
      !!options.disabled || this.options.isDisabled() || !!this.source.data?.isDisabled(unref(options.value))
    )
  }

  attributesFor(options: MenuItemOptions) {
    return this.source.data?.attributesFor(unref(options.value))
  }

  onPick(event: Event) {
    this.options.onPick(event)
  }

  /** Moves the highlight and nothing else. */
  set(item: Item | undefined, cause?: HighlightCause) {
    this.collection.set(item && this.source.keyOf(item), cause)
  }

  /** Forgets the highlight, and the event that would keep its elements alive. */
  reset() {
    this.set(undefined)
    this.lastCause = { reason: 'none' }
  }

  /** Moves the highlight as a pointer does. */
  pointAt(item: Item | undefined, event: PointerEvent) {
    this.collection.moveTo(item && this.source.keyOf(item), { reason: 'pointer', event })
  }

  /** Puts focus where it belongs: in the filter field, on the highlighted item, or on the popup. */
  focus() {
    const { field } = this
    const isByPointer = this.options.isByPointer()
    const target = field ?? this.collection.element
    focus(target, isByPointer && !field)
    if (!target || focusedNear(target) !== target) focus(this.options.getPopup(), isByPointer)
  }

  /**
   * Marks the highlighted element, and tells whether that is another than before. An item from `getItemProps`
   * has no render of its own, and its owner's would redo the whole list.
   */
  paint() {
    const { element } = this.collection
    if (element === this.painted) return false
    this.painted?.removeAttribute('data-highlighted')
    element?.setAttribute('data-highlighted', '')
    this.painted = element
    return true
  }

  private itemOf(key: unknown) {
    return key === undefined ? undefined : this.source.itemOf(key)
  }

  private valueFor(key: unknown) {
    const item = this.itemOf(key)
    return (item ? item.value : this.source.data?.valueFor(key)) ?? null
  }

  private beforeMove(key: unknown, cause: HighlightCause) {
    if (this.allows?.(this.valueFor(key), cause) === false) return false
    this.options.beforeMove(this.current, this.itemOf(key), cause)
    return true
  }

  private afterMove(cause: HighlightCause) {
    this.lastCause = cause
    this.paint()
  }

  private followWithFocus({ reason }: HighlightCause) {
    const popup = this.options.getPopup()
    const focused = popup && focusedNear(popup)
    // Brushing the mouse must not take the caret from someone who is typing.
    const isTyping = reason === 'pointer' && isField(focused) && unshadowed(popup!).contains(focused!)
    if (!isTyping) this.focus()
  }
}
