import type { ItemList } from '../../src/collection/ItemList.js'
import { directionOf } from '../../src/dom/elements.js'
import { gridLayout } from '../../src/navigation/gridLayout.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import type { Edge } from '../../src/navigation/navigate.js'
import type { Order } from '../../src/navigation/order.js'
import type { AnySearchOptions } from './search.types.js'

/** The keys of the cells in a rendered row, `offset` rows below the row of `key`. */
function renderedRowAt(list: ItemList, key: unknown, offset: number) {
  const cell = list.elementOf(key)
  if (!cell) return undefined
  const rows = [...list.root!.querySelectorAll('[role=row]')]
  const row = rows[rows.findIndex((each) => each.contains(cell)) + offset]
  return Array.from(row?.querySelectorAll('[role=gridcell]') ?? [], (each) => list.registry.keyOf(each))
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
