import { hasShortcutKey } from '../dom/events.js'
import type { KeyMap, Layout, Move } from './layout.types.js'
import type { Typeahead } from './Typeahead.js'

/**
 * What an arrow key does at the edge of a layout: stay on the item, wrap to the other end, or exit the items, as when
 * a combobox's highlight returns to its input.
 */
export type Edge = 'stop' | 'wrap' | 'exit'

/** Everything that `navigate` needs to know of a widget, for one key press. */
export interface Navigation<Key> {
  layout: Layout<Key>
  edge: Edge
  /** The item that moves start from. */
  current: Key | undefined
  /** Set if the current item was removed. Moves then start from its place: after this item, or before the first. */
  gap?: { after: Key | undefined }
  /** Without a typeahead, letters are left alone, as a toolbar or a text field needs. */
  typeahead?: Typeahead<Key>
  /** Moves focus or the highlight, and returns false if that was refused. `key` is `undefined` only on an exit. */
  moveTo(key: Key | undefined): boolean | void
}

/** For each move that can run past an edge, the move to the opposite end. */
const WRAPPED: Partial<Record<Move, Move>> = { next: 'first', down: 'first', previous: 'last', up: 'last' }

/** The move that a key asks for. With Alt, Ctrl or Meta there is none: those shortcuts belong to the browser. */
export const moveFor = (event: KeyboardEvent, keyMap: KeyMap) =>
  hasShortcutKey(event) ? undefined : keyMap[event.key]

/** The item that a move would land on. */
export function findTarget<Key>({ layout, edge, current, gap }: Omit<Navigation<Key>, 'moveTo'>, move: Move) {
  if (move === 'previous' && gap?.after !== undefined) return gap.after
  const from = gap ? gap.after : current
  const target = layout.targetOf(from, move)
  const wrapped = WRAPPED[move]
  if (target !== undefined || !wrapped || edge === 'exit') return target
  return edge === 'wrap' ? layout.targetOf(undefined, wrapped) : from
}

/** Makes a move, and returns true if `moveTo` accepted its target. */
export function makeMove<Key>(navigation: Navigation<Key>, move: Move, event?: Event) {
  navigation.typeahead?.reset()
  if (navigation.layout.handleInPlace?.(navigation.current, move, event)) return false
  const target = findTarget(navigation, move)
  return (target !== undefined || navigation.edge === 'exit') && navigation.moveTo(target) !== false
}

/** Handles an arrow key, Home, End, a page key or a letter. Returns false for a key that the widget does not use. */
export function navigate<Key>(navigation: Navigation<Key>, event: KeyboardEvent) {
  const { layout, typeahead, current } = navigation
  const move = moveFor(event, layout.keyMap)
  if (move) {
    makeMove(navigation, move, event)
  } else if (typeahead?.accepts(event)) {
    const match = typeahead.find(layout.order, current, typeahead.add(event.key))
    if (match !== undefined) navigation.moveTo(match)
  } else {
    return false
  }
  return true
}
