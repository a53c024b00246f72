import { isField, isInert } from '../../src/dom/elements.js'
import { isComposing, targetOf } from '../../src/dom/events.js'
import { isSelectKey, moveOrSelect } from '../../src/selection/selectionKeys.js'
import type { ListModel } from './ListModel.js'

export const createHandleKeydown =
  <Item>(model: ListModel<Item>) =>
  (event: KeyboardEvent) => {
    const target = targetOf(event)
    const isOnRoot = target === event.currentTarget
    if (event.defaultMuiPrevented || isComposing(event) || (!isOnRoot && isField(target))) return

    const canPick = isOnRoot || target === model.list.highlightedElement
    if (moveOrSelect(model, event) || (canPick && press(model, event))) event.preventDefault()
  }

function press<Item>(model: ListModel<Item>, event: KeyboardEvent) {
  const { list, index } = model
  if (!isSelectKey(event)) return false
  if (index.value !== undefined && !isInert(list.highlightedElement)) model.press(index.value, event)
  return true
}
