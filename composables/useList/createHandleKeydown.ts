import { isField } from '../../src/dom/elements.js'
import { isComposing, targetOf } from '../../src/dom/events.js'
import { isPressKey } from '../../src/press/pressByKey.js'
import type { List } from './createList.js'

export const createHandleKeydown =
  <Item>(list: List<Item>) =>
  (event: KeyboardEvent) => {
    const target = targetOf(event)
    const isOnRoot = target === event.currentTarget
    if (event.defaultMuiPrevented || isComposing(event) || (!isOnRoot && isField(target))) return

    const canPick = isOnRoot || target === list.collection.element
    const isHandled =
      extendRange(list, event) || list.collection.navigate(event) || select(list, event, canPick)
    if (isHandled) event.preventDefault()
  }

/** Shift with a move selects what it passes, and stops at the ends. */
function extendRange<Item>({ collection, selection, index }: List<Item>, event: KeyboardEvent) {
  const move = event.shiftKey && selection.mode() === 'multiple' && collection.moveFor(event)
  if (!move) return false

  const from = index.value
  if (from !== undefined) selection.resumeAt(from)
  if (collection.move(move, event, false)) selection.extend(from ?? index.value!, index.value!, event)
  return true
}

function select<Item>(
  { selection, index: { value: index } }: List<Item>,
  event: KeyboardEvent,
  canPick: boolean,
) {
  const isMultiple = selection.mode() === 'multiple'

  if (isPressKey(event) && canPick) {
    if (index !== undefined && isMultiple && event.shiftKey) selection.extend(index, index, event)
    else if (index !== undefined) selection.pick(index, event)
    return true
  }
  const selectsAll = isMultiple && (event.ctrlKey || event.metaKey) && isKeyA(event)
  if (selectsAll) selection.selectAll(event)
  return selectsAll
}

/** On a layout without Latin letters, shortcuts go by the key's place. */
const isKeyA = ({ key, code }: KeyboardEvent) =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA'
