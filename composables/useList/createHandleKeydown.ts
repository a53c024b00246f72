import { isField, isInert } from '../../src/dom/elements.js'
import { hasShortcutKey, isComposing, targetOf } from '../../src/dom/events.js'
import type { Move } from '../../src/navigation/layout.types.js'
import { causeOf, type ListModel } from './ListModel.js'

export const createHandleKeydown =
  <Item>(model: ListModel<Item>) =>
  (event: KeyboardEvent) => {
    const target = targetOf(event)
    const isOnRoot = target === event.currentTarget
    if (event.defaultMuiPrevented || isComposing(event) || (!isOnRoot && isField(target))) return

    const canPick = isOnRoot || target === model.list.highlightedElement
    const isHandled = extendRange(model, event) || navigate(model, event) || select(model, event, canPick)
    if (isHandled) event.preventDefault()
  }

/** Shift with a navigation key selects the items that the highlight passes. It never wraps. */
function extendRange<Item>({ list, range, mode, index }: ListModel<Item>, event: KeyboardEvent) {
  const move = event.shiftKey && mode === 'multiple' && (list.moveFor(event) ?? moveToEnd(event))
  if (!move) return false

  const from = index.value === undefined ? undefined : list.highlight.current
  if (from !== undefined) range.continueFrom(from)
  if (!list.move(move, event, 'stop')) return true
  const to = list.highlight.current
  range.extend(from ?? to, to, causeOf(event))
  return true
}

/** Ctrl+Shift+Home and Ctrl+Shift+End select as far as that end, as they do without Ctrl. */
function moveToEnd({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): Move | undefined {
  if (!ctrlKey || altKey || metaKey) return
  if (key === 'Home') return 'first'
  if (key === 'End') return 'last'
}

function navigate<Item>(model: ListModel<Item>, event: KeyboardEvent) {
  const { list, index, options } = model
  const from = index.value
  if (!list.navigate(event)) return false
  if (options.selectionFollowsFocus && index.value !== from) model.selectOnly(index.value!, event)
  return true
}

function select<Item>(model: ListModel<Item>, event: KeyboardEvent, canPick: boolean) {
  const { list, range, index } = model
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event
  // Many lists toggle an item with Ctrl+Space. Ctrl+Enter is left to the page, which may submit a form with it.
  const isPress = key === ' ' ? !altKey && !metaKey : key === 'Enter' && !hasShortcutKey(event)
  if (isPress && canPick) {
    if (index.value !== undefined && !isInert(list.highlightedElement)) model.press(index.value, event)
    return true
  }
  const selectsAll =
    model.mode === 'multiple' && (ctrlKey || metaKey) && !altKey && !shiftKey && isKeyA(event)
  if (selectsAll) range.selectAll(causeOf(event))
  return selectsAll
}

/** On a keyboard layout without Latin letters, a shortcut is known by the key's position. */
const isKeyA = ({ key, code }: KeyboardEvent) =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA'
