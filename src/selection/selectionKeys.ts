import type { ItemList } from '../collection/ItemList.js'
import type { Move } from '../navigation/layout.types.js'
import type { RangeSelection } from './RangeSelection.js'
import type { SelectionCause } from './Selection.js'

/** A list that the user selects in with keys and clicks: a listbox, a tree, or that of `useList`. */
export interface SelectingList {
  readonly list: ItemList
  readonly range: Pick<
    RangeSelection<unknown>,
    'includes' | 'selectOnly' | 'toggle' | 'extend' | 'continueFrom' | 'selectAll'
  >
  readonly mode: 'none' | 'single' | 'multiple'
  /** Whether an arrow key selects the item that it reaches, and no others. By default it does with `replaces`. */
  readonly followsFocus?: boolean
  /** Whether a plain click replaces a selection of several items. Ctrl or Command then adds to it. */
  readonly replaces?: boolean
}

const hasCommandKey = ({ ctrlKey, metaKey }: KeyboardEvent | MouseEvent) => ctrlKey || metaKey

/** Handles Ctrl+A, and the keys that move the highlight and may select on the way. Returns false for other keys. */
export function moveOrSelect(model: SelectingList, event: KeyboardEvent) {
  const cause = { reason: 'keyboard', event }
  return (
    extendRange(model, event, cause) ||
    moveOnly(model, event) ||
    navigate(model, event, cause) ||
    selectAll(model, event, cause)
  )
}

/** Handles a click, Enter or Space on the item with the key `to`. `from` is where the highlight was before. */
export function selectByPress(
  { range, mode, replaces }: SelectingList,
  [from, to]: [from: unknown, to: unknown],
  cause: SelectionCause & { event: KeyboardEvent | MouseEvent },
) {
  if (mode === 'none') return
  if (mode === 'single') range.selectOnly(to, cause)
  else if (cause.event.shiftKey) range.extend(range.includes(from) ? from : to, to, cause)
  else if (replaces && !hasCommandKey(cause.event)) range.selectOnly(to, cause)
  else range.toggle(to, cause)
}

/** Many lists toggle an item with Ctrl+Space. Ctrl+Enter is left to the page, which may submit a form with it. */
export const isSelectKey = ({ key, altKey, ctrlKey, metaKey }: KeyboardEvent) =>
  !altKey && !metaKey && (key === ' ' || (key === 'Enter' && !ctrlKey))

/** Shift with a navigation key selects the items that the highlight passes. It never wraps. */
function extendRange({ list, range, mode }: SelectingList, event: KeyboardEvent, cause: SelectionCause) {
  const move = event.shiftKey && mode === 'multiple' && (list.moveFor(event) ?? moveToEnd(event))
  if (!move) return false

  const from = range.includes(list.highlight.current) ? list.highlight.current : undefined
  if (from !== undefined) range.continueFrom(from)
  if (!list.move(move, event, 'stop')) return true
  const to = list.highlight.current
  range.extend(from ?? to, to, cause)
  return true
}

/** Ctrl+Shift+Home and Ctrl+Shift+End select as far as that end, as they do without Ctrl. */
function moveToEnd({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): Move | undefined {
  if (!ctrlKey || altKey || metaKey) return
  if (key === 'Home') return 'first'
  if (key === 'End') return 'last'
}

/** Where an arrow key would replace the selection, Ctrl or Command with it leaves the selection alone. */
function moveOnly({ list, replaces }: SelectingList, event: KeyboardEvent) {
  const move = replaces && hasCommandKey(event) && !event.altKey && list.keyMap[event.key]
  if (!move || move.startsWith('page')) return false
  list.move(move, event)
  return true
}

function navigate(model: SelectingList, event: KeyboardEvent, cause: SelectionCause) {
  const { list, range, mode, followsFocus = model.replaces } = model
  const from = list.highlight.current
  if (!list.navigate(event)) return false
  const to = list.highlight.current
  if (followsFocus && mode !== 'none' && to !== from) range.selectOnly(to, cause)
  return true
}

function selectAll({ range, mode }: SelectingList, event: KeyboardEvent, cause: SelectionCause) {
  const isHandled = mode === 'multiple' && isShortcut(event, 'a')
  if (isHandled) range.selectAll(cause)
  return isHandled
}

/** Ctrl or Command with a letter. On a keyboard layout without Latin letters, the key's place counts. */
export function isShortcut(event: KeyboardEvent, letter: string) {
  const { key, code, altKey, shiftKey } = event
  if (!hasCommandKey(event) || altKey || shiftKey) return false
  return /^[a-z]$/i.test(key) ? key.toLowerCase() === letter : code === `Key${letter.toUpperCase()}`
}
