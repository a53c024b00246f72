import { computed, type Ref } from 'vue'
import { memberResolver, resolverWith } from '../../props/resolver.js'
import type { ElementSlotProps, MemberResolver, ResolverWith } from '../../types.js'
import type { DateUnit } from '../date.types.js'
import type { Calendar } from './Calendar.js'
import type { CalendarCellState, CalendarGridState, OffsetOptions } from './calendar.types.js'
import { turnButtonProps, viewTriggerProps, type CalendarButtonOptions } from './calendarProps.js'
import { cellProps, cellState, describeCell, isPreviewed } from './cells.js'
import { Grid, gridProps, gridState } from './gridProps.js'

export interface CalendarCellOptions extends OffsetOptions {
  /** One of the values in a grid's `rows`. */
  value: string
}

/** What the composables of a calendar and a date picker return for the calendar. */
export interface CalendarReturnValue {
  /** The first month that shows, such as `2026-03`. */
  month: Readonly<Ref<string>>
  /** Whether the grids show days, months or years. */
  view: Readonly<Ref<DateUnit>>
  /** The heading, the columns and the rows of each month that shows. The index of a grid is its `offset`. */
  grids: Readonly<Ref<CalendarGridState[]>>
  /** The text and the state of a cell. */
  getCellState: (cell: CalendarCellOptions) => CalendarCellState
  /** Props for a `<table>`. You can also pass `offset`. */
  getGridProps: ResolverWith<OffsetOptions, ElementSlotProps>
  /** Props for a `<td>`. */
  getCellProps: MemberResolver<CalendarCellOptions>
  /** Props for the button that shows the previous month. */
  getPreviousProps: ResolverWith<CalendarButtonOptions, object>
  /** Props for the button that shows the next month. */
  getNextProps: ResolverWith<CalendarButtonOptions, object>
  /** Props for the button that goes from days to months, and then to years. */
  getViewTriggerProps: ResolverWith<CalendarButtonOptions, object>
}

export function calendarApi(calendar: Calendar): CalendarReturnValue {
  const { pages } = calendar
  const known: Grid[] = []
  const gridAt = (offset = 0) => (known[offset] ??= new Grid(calendar, { offset }))
  const describe = ({ value, offset }: CalendarCellOptions) => {
    const cell = describeCell(gridAt(offset), value)
    return [cell, isPreviewed(calendar, cell)] as const
  }
  const buttonResolver = (getProps: Parameters<typeof resolverWith<CalendarButtonOptions>>[1]) =>
    resolverWith<CalendarButtonOptions>(['disabled', 'nativeButton'], getProps)

  return {
    month: computed(() => pages.month),
    view: computed(() => pages.view),
    grids: computed(() =>
      Array.from({ length: pages.count }, (_, offset) => ({ ...gridState(gridAt(offset)) })),
    ),
    getCellState: (options) => cellState(...describe(options)),
    getGridProps: resolverWith<OffsetOptions, ElementSlotProps>(['offset'], ({ offset }, external) =>
      gridProps(gridAt(offset), external),
    ),
    getCellProps: memberResolver((options, external) => cellProps(...describe(options), external)),
    getPreviousProps: buttonResolver((options, external) => turnButtonProps(calendar, -1, options, external)),
    getNextProps: buttonResolver((options, external) => turnButtonProps(calendar, 1, options, external)),
    getViewTriggerProps: buttonResolver((options, external) => viewTriggerProps(calendar, options, external)),
  }
}
