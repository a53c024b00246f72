import { CalendarDate } from '@internationalized/date'
import type { DateUnit } from '../date.types.js'
import type { DateLocale } from '../DateLocale.js'
import { clampDay, toDay, weekdayOf } from '../days.js'
import { erasOf, writtenYearOf } from './eras.js'
import type { Reading } from './tokenize.js'
import { monthNameOf } from './vocabulary.js'

/** A two-digit year is at most this many years after the present one, and otherwise in the century before. */
const YEARS_AHEAD = 20

export interface DayContext {
  locale: DateLocale
  /** The smallest unit of the value. */
  unit: DateUnit
  today: string
  /** The day that gives the fields that the text need not have. */
  base: string
}

/** Splits `03092026` or `030926` into the fields of an order. */
export function splitCompact(digits: string, order: DateUnit[]) {
  const yearLength = digits.length - 2 * (order.length - 1)
  if (order.length < 2 || (yearLength !== 2 && yearLength !== 4) || !order.includes('year')) return
  // Where the year comes first, `2012` is that year, and not December 2020.
  if (digits.length === 4 && order[0] === 'year') return
  let end = 0
  return order.map((field) => digits.slice(end, (end += field === 'year' ? yearLength : 2)))
}

/**
 * Gives each number its field. A long number can only be the year. If it is not where the locale has its year, the
 * order of the others is certain only after a leading year, or if there is one other.
 */
function assign(numbers: string[], order: DateUnit[]): Partial<Record<DateUnit, string>> | undefined {
  const yearAt = numbers.findIndex((number) => number.length > 2)
  const others = order.filter((field) => field !== 'year')
  let fields = order
  if (yearAt >= 0 && order[yearAt] !== 'year') {
    if (others.length === order.length || (others.length > 1 && yearAt > 0)) return
    fields = others.length > 1 ? ['month', 'day'] : others
    fields.splice(yearAt, 0, 'year')
  }
  return Object.fromEntries(fields.map((field, index) => [field, numbers[index]]))
}

/** The year that is meant, as its calendar writes it. One or three digits are more likely a slip than a year. */
function fullYear(digits: string, { locale, today }: DayContext) {
  const present = writtenYearOf(locale, today)
  // The years of an era that began recently are short anyway.
  if (present < 1000 || digits.length === 4) return +digits
  const last = present + YEARS_AHEAD
  return digits.length === 2 ? last - ((last - +digits) % 100) : undefined
}

function findMonth(locale: DateLocale, year: number, name: string) {
  const first = new CalendarDate(locale.calendar, year, 1, 1)
  const months = Array.from({ length: locale.calendar.getMonthsInYear(first) }, (_, index) => index + 1)
  return months.find((month) => monthNameOf(locale, toDay(first.set({ month }))) === name)
}

/** Reads numbers, with the words of a reading, as an ISO day. Returns nothing if there is no such day. */
export function readDay(numbers: string[], order: DateUnit[], reading: Reading, context: DayContext) {
  const { locale, unit } = context
  const typed = assign(numbers, order)
  if (!typed) return
  const base = locale.dateOf(context.base)
  const { written, counted, direction } = reading.era ?? erasOf(locale)[0]!
  const writtenYear = typed.year ? fullYear(typed.year, context) : undefined
  const year = typed.year ? counted + (writtenYear! - written) * direction : base.year
  if (!(year >= 1 && year < 11_000)) return

  const month = reading.month
    ? findMonth(locale, year, reading.month)
    : +(typed.month ?? (unit === 'year' ? 1 : base.month))
  const dayOfMonth = +(typed.day ?? (unit === 'day' ? base.day : 1))
  const date = new CalendarDate(locale.calendar, year, month ?? 1, dayOfMonth)
  // The library moves an impossible date to the nearest one that exists.
  if (date.year !== year || date.month !== month || date.day !== dayOfMonth) return

  const day = toDay(date)
  if (day !== clampDay(day) || locale.dateOf(day).compare(date)) return
  // An era may have ended before the date, or within its month or year.
  const isInEra = [day, locale.endOf(day, unit)].some((each) => writtenYearOf(locale, each) === writtenYear)
  const isOnWeekday = (reading.weekday ?? weekdayOf(day)) === weekdayOf(day)
  return (!typed.year || isInEra) && isOnWeekday ? day : undefined
}
