import { queuePostFlushCb, shallowRef } from 'vue'
import { isInert, reveal, textOf } from '../dom/elements.js'
import { focus } from '../dom/focus.js'
import type { Layout, Move } from '../navigation/layout.types.js'
import {
  findTarget,
  makeMove,
  moveFor,
  navigate,
  type Edge,
  type Navigation,
} from '../navigation/navigate.js'
import { filterOrder, type Order } from '../navigation/order.js'
import type { Typeahead } from '../navigation/Typeahead.js'
import { peek } from '../reactivity/effects.js'
import { elementOrder } from './elementOrder.js'
import { Highlight, type HighlightCause, type HighlightOptions } from './Highlight.js'
import { Registry } from './Registry.js'

/** A list's items as an array, of which only some may be rendered. */
export interface ListData<Member = unknown> extends Order<unknown> {
  readonly items: readonly unknown[]
  indexOf(key: unknown): number | undefined
  /** These two are needed only if rendered items register as objects, and not by their keys. */
  keyOfMember?(member: Member): unknown
  memberOf?(key: unknown): Member | undefined
  /** What the data says of an option that may not be rendered. */
  optionAt?(index: number): { value: unknown; label: string; disabled: boolean }
}

/** What a virtualizer gives the list whose items it renders. It always renders the highlighted item. */
export interface VirtualView {
  readonly data: ListData<never>
  /** The attributes that give an item's position among all items. */
  positionOf(key: unknown): object | undefined
  /** Scrolls an item into view. With `limit`, nothing outside that element scrolls. */
  reveal(key: unknown, limit?: HTMLElement): void
}

export interface ItemListOptions<Member> extends HighlightOptions {
  /** The element around the items. */
  getRoot(): HTMLElement | undefined
  /** Without data, the items are the rendered elements, in the order of the page. */
  getData?(): ListData<Member> | undefined
  getLayout(order: Order<unknown>): Layout<unknown>
  getEdge(): Edge
  typeahead?: Typeahead
  /** Whether an item loses the highlight when its element is removed. An item that is known by its value may return. */
  dropsRemoved?: boolean
  /** Whether scrolling to an item is safe yet. */
  canReveal?(): boolean
  /** Makes focus follow the highlight. By default, the highlighted element takes focus. */
  moveFocus?(cause: HighlightCause): void
}

/**
 * The items of a menu, a listbox or a picker: their elements, their order, the highlight, and the keys that move it.
 * Every item has a key. A rendered item registers a `Member`, which is its key unless the data says otherwise.
 */
export class ItemList<Member = unknown> {
  readonly registry: Registry<Member> = new Registry((member) => this.beforeRemove(member))
  readonly highlight: Highlight
  readonly virtual = shallowRef<VirtualView>()
  private readonly pageOrder = elementOrder(this.registry, () => this.root) as Order<unknown>

  constructor(private readonly options: ItemListOptions<Member>) {
    this.highlight = new Highlight(options)
  }

  get root() {
    return this.options.getRoot()
  }

  get data(): ListData<Member> | undefined {
    return this.virtual.value?.data ?? this.options.getData?.()
  }

  get order() {
    return this.data ?? this.pageOrder
  }

  get firstKey() {
    return this.order.next(undefined, 1)
  }

  /** The highlighted item's element, if that is rendered. */
  get highlightedElement() {
    return this.elementOf(this.highlight.current)
  }

  keyOf(member: Member | undefined) {
    const { data } = this
    return member !== undefined && data?.keyOfMember ? data.keyOfMember(member) : member
  }

  memberOf(key: unknown) {
    const { data } = this
    return key !== undefined && data?.memberOf ? data.memberOf(key) : (key as Member | undefined)
  }

  /** An item's element, if that is rendered. It is reactive. */
  elementOf(key: unknown) {
    const member = this.memberOf(key)
    return member === undefined ? undefined : this.registry.track().elementOf(member)
  }

  /** The text in an item's element. */
  textOf(key: unknown) {
    return textOf(this.elementOf(key))
  }

  /** Moves the highlight as a user does, so that scrolling and focus follow. Returns false if that was cancelled. */
  moveTo(key: unknown, cause: HighlightCause) {
    if (!this.highlight.request(key, cause)) return false
    const awaitsRender = this.virtual.value && key !== undefined && !this.highlightedElement
    if (awaitsRender) queuePostFlushCb(() => this.followHighlight(cause))
    else this.followHighlight(cause)
    return true
  }

  /** Scrolls an item into view: by default, the highlighted one. */
  reveal(key = this.highlight.current) {
    if (this.options.canReveal?.() === false) return
    if (this.virtual.value) this.virtual.value.reveal(key)
    else reveal(this.elementOf(key))
  }

  /** Handles a key that moves the highlight. Returns false for any other key. */
  navigate(event: KeyboardEvent) {
    return navigate(this.navigation(event), event)
  }

  /** Makes one move, and returns true if the highlight went to its target. */
  move(move: Move, event?: Event, edge?: Edge) {
    return makeMove(this.navigation(event, edge), move, event)
  }

  get keyMap() {
    return this.navigation().layout.keyMap
  }

  /** The move that a key asks for, if any. */
  moveFor(event: KeyboardEvent) {
    return moveFor(event, this.keyMap)
  }

  /** The key of the item that a move would land on. */
  targetOf(move: Move) {
    return findTarget(this.navigation(), move)
  }

  /** Makes the next letter start a new typeahead search. */
  resetTypeahead() {
    this.options.typeahead?.reset()
  }

  private followHighlight(cause: HighlightCause) {
    if (cause.reason !== 'pointer') this.reveal()
    if (this.options.moveFocus) this.options.moveFocus(cause)
    else focus(this.highlightedElement, cause.reason === 'pointer')
  }

  private navigation(event?: Event, edge = this.options.getEdge()): Navigation<unknown> {
    const { options, highlight } = this
    // An inert item can take neither focus nor a click.
    const reachable = filterOrder(this.order, (key) => !isInert(this.elementOf(key)))
    return {
      layout: options.getLayout(reachable),
      edge,
      current: highlight.current,
      gap: highlight.gap,
      typeahead: options.typeahead,
      moveTo: (key) => this.moveTo(key, { reason: event ? 'keyboard' : 'none', event }),
    }
  }

  /** Remembers where the highlighted item stood, so that the next move goes on from there. */
  private beforeRemove(member: Member) {
    const { highlight } = this
    if (!this.options.dropsRemoved || !highlight.restsOn(member) || peek(() => this.virtual.value)) return
    peek(() => {
      highlight.set(undefined)
      highlight.gap = { after: this.order.next(member, -1) }
    })
  }
}
