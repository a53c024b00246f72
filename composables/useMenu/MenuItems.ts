import { shallowRef, toValue, triggerRef } from 'vue'
import { isField, reveal } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { elementSequence } from '../../src/navigation/elementSequence.js'
import { findTarget, type Move, type Sequence } from '../../src/navigation/sequence.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { peek } from '../../src/reactivity/effects.js'
import { readData } from '../../src/reactivity/readData.js'
import type { Props, Reactive } from '../../src/types.js'
import type { HighlightReason } from '../useList/useList.types.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'
import type { MenuItemOptions } from './useMenu.types.js'

/** Items that come from data, and so need not be rendered. */
export interface ItemSource extends Sequence<Item> {
  /** The rendered item that stands for the same data, if there is one. */
  resolve(item: Item): Item
  /** A stand-in that keeps the highlight while the item is not rendered. */
  standIn(item: Item): Item
  isDisabled(value: unknown): boolean
  attributes(value: unknown): Props | undefined
}

/** A menu's items, and the highlight and focus among them. */
export class MenuItems {
  readonly byElement = new Map<EventTarget, Item>()
  /** The same map, for effects that must run whenever an item comes or goes. */
  readonly all = shallowRef(this.byElement)
  readonly current = shallowRef<Item>()
  /** A filter field, which keeps focus while the highlight moves. */
  readonly field = shallowRef<HTMLElement>()
  /** An element inside the popup that has the role of menu in its place. */
  readonly innerList = shallowRef<HTMLElement>()
  /** Whether the filter has left no item. */
  readonly isEmpty = shallowRef(false)
  readonly typeahead = new Typeahead()
  source?: ItemSource
  /** Asked before the highlight moves. */
  allows?: (item: Item | undefined, reason: HighlightReason, event?: Event) => boolean
  /** Which more keys the filter field leaves to the menu. */
  fieldPasses?: (event: KeyboardEvent) => boolean
  /** Where the highlighted item was before it went: after this one, or at the start. */
  private gap?: { after: Item | undefined }
  /** `current`, to be read without depending on it. */
  private marked?: Item
  private readonly rendered: Sequence<Item>

  constructor(private readonly menu: Menu) {
    this.rendered = elementSequence(
      () => menu.view.popup,
      (element) => this.byElement.get(element),
    )
  }

  get sequence() {
    return this.source ?? this.rendered
  }

  get list() {
    return this.innerList.value ?? this.menu.view.popup
  }

  isDisabled(options: Reactive<MenuItemOptions>): boolean {
    return (
      !!toValue(options.disabled) ||
      this.menu.disabled ||
      !!this.source?.isDisabled(readData(options, 'value'))
    )
  }

  /** The item that an event happened on. */
  on(event: Event) {
    for (const node of event.composedPath()) {
      const item = this.byElement.get(node)
      if (item) return item
    }
  }

  /** Vue calls refs inside the render effect, so a reactive read here would tie every item to every other. */
  register(item: Item, element: HTMLElement | undefined) {
    if (item.element) {
      if (this.marked === item || this.gap?.after === item) peek(() => this.vacate(item))
      this.byElement.delete(item.element)
    }
    item.element = element
    if (element) this.byElement.set(element, item)
    this.changed()
  }

  changed() {
    triggerRef(this.all)
  }

  private vacate(item: Item) {
    this.set(this.source?.standIn(item))
    if (!this.source && this.menu.open) this.gap = { after: this.rendered.next(item, -1) }
  }

  /** Moves the highlight and nothing else. */
  set(item: Item | undefined) {
    const previous = this.marked
    this.gap = undefined
    if (item === previous) return
    this.current.value = this.marked = item
    for (const each of [previous, item]) {
      if (!each) continue
      each.highlighted.value = each === item
      // An item from `getItemProps` has no render of its own, and its owner's would redo the whole list.
      each.element?.toggleAttribute('data-highlighted', each === item)
    }
  }

  /** Moves the highlight as a user does: focus and scrolling follow. */
  highlight(target: Item | undefined, reason: HighlightReason, event?: Event) {
    const item = target && (this.source?.resolve(target) ?? target)
    if (item !== this.current.value && this.allows?.(item, reason, event) === false) return
    const { submenus, view } = this.menu
    submenus?.follow(this.marked, item, reason === 'pointer', event)
    this.set(item)

    if (reason === 'pointer') {
      // Brushing the mouse must not take the caret from someone who is typing.
      const focused = view.popup && focusedNear(view.popup)
      if (isField(focused) && view.popup!.contains(focused!)) return
    } else {
      this.reveal()
    }
    this.focus()
  }

  move(move: Move, event?: Event) {
    const { gap, sequence } = this
    const loop = toValue(this.menu.options.loop) ?? true
    const target =
      (move === 'previous' && gap?.after) ||
      findTarget(sequence, this.current.value ?? gap?.after, move, loop)
    if (target) this.highlight(target, event ? 'keyboard' : 'none', event)
  }

  reveal() {
    const { positioner, side } = this.menu.view
    // Until it is placed, the popup is at the top of the page, and the page would scroll there.
    if (side || !positioner) reveal(this.marked?.element)
  }

  /** Puts focus where it belongs: in the filter field, on the highlighted item, or on the popup. */
  focus() {
    const { menu } = this
    const target = this.field.value ?? this.current.value?.element
    focus(target, !!menu.root.pointerType && !this.field.value)
    if (!target || focusedNear(target) !== target) focus(menu.view.popup, !!menu.root.pointerType)
  }
}
