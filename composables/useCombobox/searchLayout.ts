import type { ItemList } from '../../src/collection/ItemList.js'
import { directionOf, isInert, isVisible } from '../../src/dom/elements.js'
import { gridLayout } from '../../src/navigation/gridLayout.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import type { Edge } from '../../src/navigation/navigate.js'
import type { Order } from '../../src/navigation/order.js'
import type { AnySearchOptions } from './search.types.js'

/** The keys of the cells in a row that the highlight can reach. */
const keysIn = (list: ItemList, row: Element) =>
  [...row.querySelectorAll<HTMLElement>('[role=gridcell]')]
    .filter((cell) => isVisible(cell) && !isInert(cell))
    .map((cell) => list.registry.keyOf(cell))
    .filter((key) => key !== undefined)

/** The row of `key`, or the nearest row above or below it. A row with no reachable cell, such as a heading, is skipped. */
function renderedRowAt(list: ItemList, key: unknown, offset: number) {
  const rows = [...list.root!.querySelectorAll('[role=row]')]
  const cell = list.elementOf(key) ?? null
  const own = rows.findIndex((row) => row.contains(cell))
  if (own < 0) return undefined
  for (let index = own + offset; rows[index]; index += offset) {
    const keys = keysIn(list, rows[index]!)
    if (keys.length || !offset) return keys
  }
  return []
}

export function searchLayout(
  order: Order<unknown>,
  list: ItemList,
  { grid }: AnySearchOptions,
  input?: Element,
) {
  const options = { dir: grid && input ? directionOf(input) : ('ltr' as const), pageSize: PAGE_SIZE }
  if (!grid) return lineLayout(order, { ...options, orientation: 'vertical' })
  return gridLayout(order, { ...options, rowAt: (key, offset) => renderedRowAt(list, key, offset) })
}

/** Past an end of the list the highlight returns to the input, unless an option must always be highlighted. */
export function searchEdge({ loopFocus = true, autoHighlight }: AnySearchOptions): Edge {
  if (!loopFocus) return 'stop'
  return autoHighlight ? 'wrap' : 'exit'
}
