import type { Order } from './order.js'

/** What a navigation key asks for. `up` and `down` are a grid's moves, and `into` and `out` are a tree's. */
export type Move =
  'next' | 'previous' | 'first' | 'last' | 'page-down' | 'page-up' | 'up' | 'down' | 'into' | 'out'

/** The move for each `KeyboardEvent.key` that has one. */
export type KeyMap = Partial<Record<string, Move>>

/** How items are arranged: in a line, a grid or a tree. `navigate` asks the layout where each key leads. */
export interface Layout<Key> {
  /** All the items in reading order, for typeahead. */
  readonly order: Order<Key>
  readonly keyMap: KeyMap
  /** The item that a move from `from` lands on, or `undefined` if there is no item that way. */
  targetOf(from: Key | undefined, move: Move): Key | undefined
  /** Handles a move without moving, as a tree does when it expands a branch. Returns true if it did. */
  handleInPlace?(from: Key | undefined, move: Move, event?: Event): boolean
}
