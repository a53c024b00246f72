import { shallowRef } from 'vue'
import { isInert, reveal } from '../dom/elements.js'
import { focus } from '../dom/focus.js'
import { peek } from '../reactivity/effects.js'
import type { Cause } from '../reactivity/emit.js'
import { Flags } from '../reactivity/Flags.js'
import type { ChangeDetails, Direction, Orientation } from '../types.js'
import { moveFor } from '../navigation/arrowKeys.js'
import { findTarget, type Move, type Order, type Step } from '../navigation/order.js'
import { findByLetters, type Typeahead } from '../navigation/Typeahead.js'

export type HighlightReason = 'keyboard' | 'pointer' | 'none'

export type HighlightCause = Cause<HighlightReason>

export interface HighlightDetails extends ChangeDetails<HighlightReason> {
  /** The item's index in `items`, or -1. */
  index: number
}

export interface Navigation {
  orientation: Orientation
  dir: Direction
  loop: boolean
  pageSize?: number
}

export interface CollectionOptions<Key> {
  order: Order<Key>
  /** An item's element, if it is rendered. It should be reactive. */
  elementOf(key: Key): HTMLElement | undefined
  getNavigation(): Navigation
  /** Without one, letters are left alone, as a toolbar or a text field needs. */
  typeahead?: Typeahead
  /** Asked before the highlight moves. */
  allows?(key: Key | undefined, cause: HighlightCause): boolean
  onChange?(cause: HighlightCause): void
  /** Whether scrolling to an item is safe yet. */
  canReveal?(): boolean
  /** Makes focus follow a move. By default, the item's element takes it. */
  moveFocus?(cause: HighlightCause): void
}

/** A highlight among items, and the keys that move it. The items may be elements or data. */
export class Collection<Key> {
  private readonly key = shallowRef<Key>()
  /** `key` again, to be read without depending on it. */
  private untrackedKey?: Key
  /** `key` again, so that an item can depend on its own key alone and a move touches two of them. */
  private readonly highlighted = new Flags()
  /** Where the highlighted item was before it went: after this one, or at the start. */
  private gap?: { after: Key | undefined }

  constructor(private readonly options: CollectionOptions<Key>) {}

  get current() {
    return this.key.value
  }

  get element() {
    const { current } = this
    return current === undefined ? undefined : this.options.elementOf(current)
  }

  get first() {
    return this.options.order.next(undefined, 1)
  }

  /** The items that a move can land on. One that is inert takes neither focus nor a click. */
  private get reachable(): Order<Key> {
    const { order, elementOf } = this.options
    function next(from: Key | undefined, step: Step) {
      let key = order.next(from, step)
      while (key !== undefined && isInert(elementOf(key))) key = order.next(key, step)
      return key
    }
    return { next, label: order.label }
  }

  isHighlighted(key: Key) {
    return this.highlighted.get(key)
  }

  /** Moves the highlight without asking. */
  set(key: Key | undefined, cause: HighlightCause = { reason: 'none' }) {
    this.gap = undefined
    if (Object.is(key, this.untrackedKey)) return
    this.highlighted.set(this.untrackedKey, false)
    if (key !== undefined) this.highlighted.set(key, true)
    this.key.value = this.untrackedKey = key
    this.options.onChange?.(cause)
  }

  /** Asks to move the highlight, and tells whether it is now there. */
  request(key: Key | undefined, cause: HighlightCause) {
    if (!Object.is(key, this.untrackedKey) && this.options.allows?.(key, cause) === false) return false
    this.set(key, cause)
    return true
  }

  /** Moves the highlight as a user does: scrolling and focus follow. */
  moveTo(key: Key | undefined, cause: HighlightCause) {
    if (!this.request(key, cause)) return false
    if (cause.reason !== 'pointer') this.reveal()
    if (this.options.moveFocus) this.options.moveFocus(cause)
    else focus(this.element, cause.reason === 'pointer')
    return true
  }

  reveal() {
    if (this.options.canReveal?.() ?? true) reveal(this.element)
  }

  /** The move that a key asks for, if any. */
  moveFor(event: KeyboardEvent) {
    const { orientation, dir } = this.options.getNavigation()
    return moveFor(event, orientation, dir)
  }

  /** Where a move would land. */
  targetOf(move: Move, loop?: boolean) {
    const { gap, options } = this
    if (move === 'previous' && gap?.after !== undefined) return gap.after
    const navigation = options.getNavigation()
    const from = gap ? gap.after : this.current
    return findTarget(this.reachable, from, move, loop ?? navigation.loop, navigation.pageSize)
  }

  /** Makes a move, and tells whether the highlight went along. */
  move(move: Move, event?: Event, loop?: boolean) {
    const target = this.targetOf(move, loop)
    this.endWord()
    return target !== undefined && this.moveTo(target, { reason: event ? 'keyboard' : 'none', event })
  }

  /** Acts on an arrow, Home, End, a page key or a letter, and tells whether the key was one of those. */
  navigate(event: KeyboardEvent) {
    const { typeahead } = this.options
    const move = this.moveFor(event)
    if (move) {
      this.move(move, event)
    } else if (typeahead?.accepts(event)) {
      const match = findByLetters(this.reachable, this.current, typeahead.add(event.key))
      if (match !== undefined) this.moveTo(match, { reason: 'keyboard', event })
    } else {
      return false
    }
    return true
  }

  /** Makes the next letter start a new search. */
  endWord() {
    this.options.typeahead?.reset()
  }

  /** Call it before an item's element goes. If that has the highlight, the next move goes on from where it was. */
  release(key: Key) {
    if (key !== this.untrackedKey && key !== this.gap?.after) return
    peek(() => {
      this.set(undefined)
      this.gap = { after: this.options.order.next(key, -1) }
    })
  }
}
