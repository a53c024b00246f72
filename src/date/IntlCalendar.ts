import {
  CalendarDate,
  type AnyCalendarDate,
  type Calendar,
  type CalendarIdentifier,
} from '@internationalized/date'
import { dateFormatFor, partOf } from './formats.js'

const JULIAN_DAY_OF_1970 = 2440588
const DAY = 86_400_000

/** The year that includes 1 January 1970 gets this number, so that every year of an ISO date is above zero. */
const YEAR_OF_1970 = 2401

/**
 * A calendar system whose months are not the Gregorian ones, for the arithmetic of `@internationalized/date`. It asks
 * `Intl` where each month begins. So no app bundles the rules of these calendars, and a grid always agrees with the names
 * that `Intl` gives its days. Its years are only counted: their names come from `Intl` too.
 */
export class IntlCalendar implements Calendar {
  private readonly format: Intl.DateTimeFormat
  private readonly daysInAverageYear: number
  private readonly startOf1970: number
  /** For each year, the Julian days on which its months begin, and then that on which the next year begins. */
  private readonly years = new Map<number, number[]>()

  constructor(readonly identifier: CalendarIdentifier) {
    this.format = dateFormatFor('en', {
      calendar: identifier,
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
    })
    this.daysInAverageYear = identifier.startsWith('islamic') ? 354.367 : 365.245
    this.startOf1970 = this.findMonthsAround(JULIAN_DAY_OF_1970)[0]!
  }

  fromJulianDay(julianDay: number) {
    let year = YEAR_OF_1970 + Math.floor((julianDay - this.startOf1970) / this.daysInAverageYear)
    if (julianDay < this.monthsOf(year)[0]!) year--
    else if (julianDay >= this.monthsOf(year).at(-1)!) year++
    const months = this.monthsOf(year)
    const index = months.findLastIndex((start) => start <= julianDay)
    return new CalendarDate(this, year, index + 1, julianDay - months[index]! + 1)
  }

  toJulianDay({ year, month, day }: AnyCalendarDate) {
    return this.monthsOf(year)[month - 1]! + day - 1
  }

  getDaysInMonth({ year, month }: AnyCalendarDate) {
    const months = this.monthsOf(year)
    return months[month]! - months[month - 1]!
  }

  getMonthsInYear({ year }: AnyCalendarDate) {
    return this.monthsOf(year).length - 1
  }

  getMaximumMonthsInYear() {
    return 13
  }

  getMaximumDaysInMonth() {
    return 31
  }

  getYearsInEra() {
    return Infinity
  }

  getEras() {
    return ['counted']
  }

  /** A Hebrew leap year adds its month after the sixth. A step of years keeps the name of a later month. */
  balanceYearMonth(date: { year: number; month: number } & AnyCalendarDate, before: AnyCalendarDate) {
    if (before.month > 6) date.month += this.getMonthsInYear(date) - this.getMonthsInYear(before)
  }

  private monthsOf(year: number) {
    const middle = this.startOf1970 + Math.round((year - YEAR_OF_1970 + 0.5) * this.daysInAverageYear)
    if (!this.years.has(year)) this.years.set(year, this.findMonthsAround(middle))
    return this.years.get(year)!
  }

  private findMonthsAround(julianDay: number) {
    const year = this.read(julianDay, 'year')
    const months = [this.startOfMonth(julianDay)]
    while (this.read(months[0]! - 1, 'year') === year) months.unshift(this.startOfMonth(months[0]! - 1))
    // No month has more than 31 days, and no two months together have fewer than 32.
    while (this.read(months.at(-1)!, 'year') === year) months.push(this.startOfMonth(months.at(-1)! + 31))
    return months
  }

  private startOfMonth(julianDay: number) {
    return julianDay - +this.read(julianDay, 'day') + 1
  }

  private read(julianDay: number, field: 'year' | 'day') {
    return partOf(this.format, (julianDay - JULIAN_DAY_OF_1970) * DAY, field)
  }
}
