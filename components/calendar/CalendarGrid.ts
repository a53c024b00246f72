import { Fragment, h, provide } from 'vue'
import type { CalendarGridState, OffsetOptions } from '../../src/date/calendar/calendar.types.js'
import { Grid, gridProps, gridState } from '../../src/date/calendar/gridProps.js'
import { definePart } from '../../src/render/definePart.js'
import { CalendarCell } from './CalendarCell.js'
import { calendarOf, GRID } from './context.js'

export type CalendarGridProps = OffsetOptions

function renderTable({ columns, rows }: CalendarGridState) {
  const headers = columns.map(({ short, long }) => h('th', { key: long, scope: 'col', abbr: long }, short))
  // Cells without keys are reused for the next month, which is faster, and keeps Orca's place in the grid.
  const cellsOf = (row: string[]) => row.map((value) => h(CalendarCell, { value }))
  return h(Fragment, [
    headers.length ? h('thead', h('tr', headers)) : null,
    h(
      'tbody',
      rows.map((row) => h('tr', cellsOf(row))),
    ),
  ])
}

/**
 * The table of one month's days, or of months or years. Without a slot, it renders its own header, rows and cells.
 * @attributes data-view data-disabled
 */
export const CalendarGrid = definePart<CalendarGridProps, CalendarGridState, 'table'>({
  name: 'CalendarGrid',
  tag: 'table',
  props: { offset: Number },
  setup(props) {
    const grid = new Grid(calendarOf(), props)
    provide(GRID, grid)
    const state = gridState(grid)
    return { state, fallback: () => renderTable(state), props: (external) => gridProps(grid, external) }
  },
})
