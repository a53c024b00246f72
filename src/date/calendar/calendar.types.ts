import type { ChangeDetails } from '../../types.js'
import type { DateUnit } from '../date.types.js'

export type CalendarChangeReason =
  'previous-press' | 'next-press' | 'view-press' | 'item-press' | 'keyboard' | 'none'

export interface CalendarOptions {
  /**
   * How many months show at once. Render a grid for each, with an `offset`.
   * @default 1
   */
  numberOfMonths?: number
  /**
   * Gives every month six rows, so that the calendar keeps its height.
   * @default false
   */
  fixedWeeks?: boolean
  /** The first day of the week, where 0 is Sunday. By default, the locale decides. */
  weekStartsOn?: number
  /**
   * The first month that shows, such as `2026-03`, when you control it. In a calendar with other months, it is the
   * Gregorian month in which the shown one ends.
   */
  month?: string
  /** The month to start with, when you do not control it. The default is the month of the value, or else of today. */
  defaultMonth?: string
  /** Whether the grid shows days, months or years, when you control that. */
  view?: DateUnit
  /** The view to start with, when you do not control it. The default is that of the `granularity`. */
  defaultView?: DateUnit
  /**
   * The time that a picked day gets if the value has none yet, with a `granularity` of minutes or seconds.
   * @default '00:00'
   */
  defaultTime?: string
}

export interface CalendarEvents {
  /** Called before the calendar shows another month. @vue-ignore */
  onMonthChange?: (month: string, details: ChangeDetails<CalendarChangeReason>) => void
  /** Called before the calendar changes between days, months and years. @vue-ignore */
  onViewChange?: (view: DateUnit, details: ChangeDetails<CalendarChangeReason>) => void
}

export interface OffsetOptions {
  /**
   * Which of the shown months it is for. The first is 0.
   * @default 0
   */
  offset?: number
}

/** A day of the week, as the heading of a column. */
export interface CalendarColumn {
  /** Its name in one letter, such as "M". */
  narrow: string
  /** Its short name, such as "Mon". */
  short: string
  /** Its whole name, such as "Monday". */
  long: string
}

export interface CalendarGridState {
  /** The name of what the grid shows, such as "March 2026". */
  heading: string
  /** Whether the cells are days, months or years. */
  view: DateUnit
  /** The days of the week, in order. It is empty in the views of months and years. */
  columns: CalendarColumn[]
  /** The `value` of each cell, row by row. */
  rows: string[][]
  /** The ISO 8601 week number of each row, which is that of its Thursday. It is empty in the views of months and years. */
  weekNumbers: number[]
}

export interface CalendarCellState {
  /** The cell's day, month or year, as an ISO string. */
  value: string
  /** The text to show, such as "9" or "Mar". It is empty for a day that another grid shows. */
  label: string
  /** Whether it is a selected date, or within the selected range. */
  selected: boolean
  /** Whether it includes today. */
  today: boolean
  /** Whether it belongs to the month before or after the grid's. */
  outside: boolean
  /** Whether it is beyond `min` or `max`, cannot end the range that is being picked, or is in a disabled calendar. */
  disabled: boolean
  /** Whether `isDateUnavailable` refuses it. */
  unavailable: boolean
  /** Whether the selected range starts on it, or the user has picked it as the first end of a new one. */
  rangeStart: boolean
  /** Whether the selected range ends on it. */
  rangeEnd: boolean
  /** Whether it is in the selected range, which includes both ends. */
  inRange: boolean
  /** Whether it would be in the range if the user picked the day under the pointer or with focus. */
  preview: boolean
}
