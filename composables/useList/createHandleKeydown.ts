import type { Move } from '../../src/navigation/order.js'
import { isField, isInert } from '../../src/dom/elements.js'
import { hasShortcutKey, isComposing, targetOf } from '../../src/dom/events.js'
import type { List } from './createList.js'

export const createHandleKeydown =
  <Item>(list: List<Item>) =>
  (event: KeyboardEvent) => {
    const target = targetOf(event)
    const isOnRoot = target === event.currentTarget
    if (event.defaultMuiPrevented || isComposing(event) || (!isOnRoot && isField(target))) return

    const canPick = isOnRoot || target === list.collection.element
    const isHandled = extendRange(list, event) || navigate(list, event) || select(list, event, canPick)
    if (isHandled) event.preventDefault()
  }

/** Shift with a move selects what it passes, and stops at the ends. */
function extendRange<Item>({ collection, selection, index }: List<Item>, event: KeyboardEvent) {
  const move =
    event.shiftKey && selection.mode() === 'multiple' && (collection.moveFor(event) ?? moveToEnd(event))
  if (!move) return false

  const from = index.value
  if (from !== undefined) selection.resumeAt(from)
  if (collection.move(move, event, false)) selection.extend(from ?? index.value!, index.value!, event)
  return true
}

/** Ctrl and Shift with Home or End select as far as that end, as Shift alone does. */
function moveToEnd({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): Move | undefined {
  if (!ctrlKey || altKey || metaKey) return
  if (key === 'Home') return 'first'
  if (key === 'End') return 'last'
}

function navigate<Item>({ collection, selection, index, options }: List<Item>, event: KeyboardEvent) {
  const from = index.value
  if (!collection.navigate(event)) return false
  if (options.selectionFollowsFocus && index.value !== from) selection.replace(index.value!, event)
  return true
}

function select<Item>({ selection, collection, index }: List<Item>, event: KeyboardEvent, canPick: boolean) {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event
  // Ctrl with Space is how many lists toggle an item. With Enter it is the page's, to submit a form.
  const isPress = key === ' ' ? !altKey && !metaKey : key === 'Enter' && !hasShortcutKey(event)
  if (isPress && canPick) {
    if (index.value !== undefined && !isInert(collection.element)) selection.press(index.value, event)
    return true
  }
  const selectsAll =
    selection.mode() === 'multiple' && (ctrlKey || metaKey) && !altKey && !shiftKey && isKeyA(event)
  if (selectsAll) selection.selectAll(event)
  return selectsAll
}

/** On a layout without Latin letters, shortcuts go by the key's place. */
const isKeyA = ({ key, code }: KeyboardEvent) =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA'
