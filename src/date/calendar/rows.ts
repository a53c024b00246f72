import type { DateUnit } from '../date.types.js'
import type { DateLocale } from '../DateLocale.js'
import { A_SUNDAY, addDays, daysBetween, firstDayOf, LAST_DAY, toDate, weekdayOf } from '../days.js'
import type { CalendarColumn } from './calendar.types.js'
import type { Period } from './Pages.js'

/** How a calendar arranges its cells. Each cell is known by its first day. */
export interface Arrangement {
  locale: DateLocale
  view: DateUnit
  /** 0 is Sunday. */
  weekStart: number
}

const THURSDAY = 4
const MOST_WEEKS = 6
/** How many months or years are in a row. */
const WIDE_COLUMNS = 3

/** How many cells are before this one in its row. */
function columnOf({ locale, view, weekStart }: Arrangement, cell: string) {
  return view === 'day'
    ? (weekdayOf(cell) - weekStart + 7) % 7
    : (locale.dateOf(cell)[view] - 1) % WIDE_COLUMNS
}

/** The cell after or before a cell. There is none beyond the years 1 and 9999. */
export function neighbourOf({ locale, view }: Arrangement, cell: string, step: number) {
  const next = locale.startOf(locale.add(cell, view, step), view)
  return next === cell ? undefined : next
}

/** The cells of the row that a cell is in. */
export function rowOf(arrangement: Arrangement, cell: string) {
  const { locale, view } = arrangement
  const before = columnOf(arrangement, cell)
  if (view === 'day') {
    const first = toDate(cell).subtract({ days: before })
    return [...new Set(Array.from({ length: 7 }, (_, days) => first.add({ days }).toString()))]
  }
  const row = [locale.startOf(locale.add(cell, view, -before), view)]
  // The thirteenth month of a year has a row to itself.
  for (let next; (next = neighbourOf(arrangement, row.at(-1)!, 1)) && columnOf(arrangement, next);)
    row.push(next)
  return row
}

export function rowsOf(arrangement: Arrangement, { first, last }: Period, fixedWeeks?: boolean) {
  const fewest = fixedWeeks && arrangement.view === 'day' ? MOST_WEEKS : 0
  const rows = [rowOf(arrangement, first)]
  for (let end; (end = rows.at(-1)!.at(-1)!) < LAST_DAY;) {
    const next = neighbourOf(arrangement, end, 1)
    if (!next || (next > last && rows.length >= fewest)) break
    rows.push(rowOf(arrangement, next))
  }
  return rows
}

export function columnsOf({ locale, view, weekStart }: Arrangement): CalendarColumn[] {
  const formats = (['narrow', 'short', 'long'] as const).map((weekday) => locale.formatFor({ weekday }))
  return Array.from({ length: view === 'day' ? 7 : 0 }, (_, index) => {
    const [narrow, short, long] = formats.map((format) =>
      format.format(new Date(addDays(A_SUNDAY, weekStart + index))),
    )
    return { narrow: narrow!, short: short!, long: long! }
  })
}

/** ISO 8601 counts a week in the year of its Thursday. */
export function weekNumberOf([first]: string[]) {
  const thursday = addDays(first!, (THURSDAY - weekdayOf(first!) + 7) % 7)
  return Math.floor(daysBetween(firstDayOf(thursday.slice(0, 4)), thursday) / 7) + 1
}
