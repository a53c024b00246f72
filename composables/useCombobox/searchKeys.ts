import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { directionOf } from '../../src/dom/elements.js'
import { consume, isComposing } from '../../src/dom/events.js'
import { clickFor } from '../../src/press/clickFor.js'
import type { Search } from './Search.js'

/** The key of the cell above or below, or of the last in a shorter row. */
function cellAcross({ list }: Search, step: number) {
  const { registry, collection } = list
  const rows = [...list.element!.querySelectorAll('[role=row]')]
  const cellsOf = (row?: Element) => [...(row?.querySelectorAll('[role=gridcell]') ?? [])]
  const row = rows.findIndex((each) => each.contains(collection.element!))
  const cells = cellsOf(rows[row + step])
  const cell = cells[cellsOf(rows[row]).indexOf(collection.element!)] ?? cells.at(-1)
  return cell && registry.keyOf(cell)
}

/** Past an end of the list the highlight goes back to the input, unless there must always be one. */
function step(search: Search, way: 1 | -1, event: KeyboardEvent, isAcross: boolean) {
  const { collection } = search.list
  const { loopFocus = true, autoHighlight } = search.options
  const { current } = collection
  const along = () => collection.targetOf(way > 0 ? 'next' : 'previous', false)
  let target = isAcross && collection.element ? (cellAcross(search, way) ?? current) : along()
  if (target === current && loopFocus)
    target = autoHighlight ? collection.targetOf(way > 0 ? 'first' : 'last') : undefined
  collection.moveTo(target, { reason: 'keyboard', event })
}

function pressEnter(search: Search, event: KeyboardEvent) {
  const { collection, highlighted } = search.list
  if (!highlighted) {
    // The form is next, and gets what the input then shows.
    if (!search.options.inline) search.popup.close('none', event)
    return
  }
  consume(event)
  if (event.repeat) return
  if (collection.element) clickFor(event, collection.element)
  else search.pick(highlighted.value, event)
}

function moveInList(search: Search, event: KeyboardEvent) {
  const { key } = event
  const { collection } = search.list
  const isGrid = !!search.options.grid
  const { previous, next } = arrowKeys('horizontal', directionOf(event.currentTarget as Element))

  if (key === 'ArrowDown' || key === 'ArrowUp') step(search, key === 'ArrowDown' ? 1 : -1, event, isGrid)
  else if (key === 'PageDown' || key === 'PageUp')
    collection.move(key === 'PageDown' ? 'page-down' : 'page-up', event)
  else if (isGrid && collection.current !== undefined && (key === previous || key === next))
    step(search, key === next ? 1 : -1, event, false)
  else return
  consume(event)
}

/** The keys of the input. Home, End and whatever selects or edits are the text's. */
export const createHandleKeydown = (search: Search) => (event: KeyboardEvent) => {
  const { popup, isListShown } = search
  const { key, altKey } = event
  if (isComposing(event) || search.disabled) return
  search.pointerType = undefined
  if (key === 'Enter' && isListShown) return pressEnter(search, event)
  if (event.ctrlKey || event.metaKey || event.shiftKey) return

  if (isListShown) {
    if (!altKey) moveInList(search, event)
    else if (key === 'ArrowUp') popup.close('list-navigation', event)
  } else if (key === 'ArrowDown' || key === 'ArrowUp') {
    consume(event)
    const entry = altKey ? 'popup' : key === 'ArrowDown' ? 'first' : 'last'
    popup.request(true, { reason: 'list-navigation', event, entry })
  } else if (
    key === 'Escape' &&
    !event.repeat &&
    search.isEditable &&
    (search.canClear || search.inputText)
  ) {
    // With nothing to clear, or with that cancelled, Escape is for the dialog around it.
    if (search.clear({ reason: 'escape-key', event })) consume(event)
  }
}
