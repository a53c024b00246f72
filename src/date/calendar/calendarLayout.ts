import { gridLayout } from '../../navigation/gridLayout.js'
import type { Layout } from '../../navigation/layout.types.js'
import type { Direction } from '../../types.js'
import { neighbourOf, rowOf, type Arrangement } from './rows.js'

interface CalendarLayoutOptions {
  dir: Direction
  /** The day that Page Down leads to, or Page Up with -1. */
  page(cell: string, step: number): string
}

/** A grid of dates that goes on past the month that shows. Home and End stay in the row. */
export function calendarLayout(
  arrangement: Arrangement,
  { dir, page }: CalendarLayoutOptions,
): Layout<string> {
  function rowAt(cell: string, offset: number) {
    const row = rowOf(arrangement, cell)
    if (!offset) return row
    const next = neighbourOf(arrangement, row.at(offset > 0 ? -1 : 0)!, offset)
    return next ? rowOf(arrangement, next) : []
  }

  const order = { next: (cell: string | undefined, step: number) => neighbourOf(arrangement, cell!, step) }
  const grid = gridLayout(order, { dir, rowAt, pageSize: 1 })
  return {
    ...grid,
    targetOf(cell, move) {
      if (move === 'first' || move === 'last') return rowAt(cell!, 0).at(move === 'first' ? 0 : -1)
      if (move === 'page-down' || move === 'page-up') return page(cell!, move === 'page-down' ? 1 : -1)
      return grid.targetOf(cell, move)
    },
  }
}
