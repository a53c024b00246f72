// Days are ISO strings, such as `2026-03-09`. They sort as text, and can be compared with `===`.
import { CalendarDate, getDayOfWeek, GregorianCalendar, toCalendar } from '@internationalized/date'

/** ISO strings sort as text only while their years have four digits. */
export const [FIRST_DAY, LAST_DAY] = ['0001-01-01', '9999-12-31']

export const A_SUNDAY = '2023-01-01'

export const GREGORIAN = /* @__PURE__ */ new GregorianCalendar()

/** The first day of a year, a month or a day, such as `2026-03-01` for `2026-03`. */
export const firstDayOf = (period: string) => `${period}-01-01`.slice(0, 10)

export function toDate(day: string) {
  const [year, month, dayOfMonth] = [+day.slice(0, 4), +day.slice(5, 7), +day.slice(8, 10)]
  // The first week of the year 1 starts in the year before.
  return year ? new CalendarDate(year, month, dayOfMonth) : new CalendarDate('BC', 1, month, dayOfMonth)
}

const LAST_DATE = /* @__PURE__ */ toDate(LAST_DAY)

/** Another calendar's month or year may end after `LAST_DAY`, and is then cut short. */
export const toDay = (date: CalendarDate) =>
  date.compare(LAST_DATE) > 0 ? LAST_DAY : toCalendar(date, GREGORIAN).toString()

/** It stops at `LAST_DAY`. */
export const addDays = (day: string, days: number) => toDate(day).add({ days }).toString()

export const daysBetween = (from: string, to: string) => toDate(to).compare(toDate(from))

/** 0 is Sunday. */
export const weekdayOf = (day: string) => getDayOfWeek(toDate(day), 'en', 'sun')

export const clampDay = (day: string, first = FIRST_DAY, last = LAST_DAY) =>
  day < first ? first : day > last ? last : day
