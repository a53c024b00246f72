import {
  endOfMonth,
  endOfYear,
  getDayOfWeek,
  startOfMonth,
  startOfYear,
  toCalendar,
  type Calendar,
  type CalendarIdentifier,
} from '@internationalized/date'
import type { DateUnit } from './date.types.js'
import { A_SUNDAY, clampDay, GREGORIAN, toDate, toDay } from './days.js'
import { dateFormatFor, isKnownLocale } from './formats.js'
import { IntlCalendar } from './IntlCalendar.js'

/** These calendars have months of their own. */
const OWN_MONTHS = /^(coptic|ethio|hebrew|indian|islamic|persian)/
/** These have the Gregorian months, and only number the years differently. Any other calendar is shown as Gregorian. */
const OWN_YEARS = /^(buddhist|japanese|roc)/

const locales = new Map<string, DateLocale>()
let runtimeLocale: string | undefined

/** The locale of the browser or the server. */
export const getRuntimeLocale = () => (runtimeLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale)

type WeekInfo = { firstDay: number }

/** Older engines have `weekInfo` as a property. For those that have neither, the library has a table. */
function firstDayOfWeekIn(tag: string) {
  const locale = new Intl.Locale(tag) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo }
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay
  return (firstDay ?? 7 - getDayOfWeek(toDate(A_SUNDAY), tag)) % 7
}

interface Choice {
  /** Overrides the locale's calendar. */
  calendar?: string
  /** True if values are Gregorian months or years, which have no name in a calendar with other months. */
  needsGregorianMonths?: boolean
}

/** Returns nothing for a locale that `Intl` does not know. */
export function dateLocaleFor(tag: string, choice: Choice = {}) {
  const key = JSON.stringify([tag, choice])
  if (!locales.has(key) && isKnownLocale(tag)) locales.set(key, new DateLocale(tag, choice))
  return locales.get(key)
}

/** A language and its calendar system: it names ISO days, and counts in its own months and years. */
export class DateLocale {
  /** The calendar that `Intl` writes dates in. */
  readonly calendarName: string
  /** The calendar that arithmetic is done in. Its years need not have the numbers that `Intl` writes. */
  readonly calendar: Calendar
  /** 0 is Sunday. */
  readonly firstDayOfWeek: number

  constructor(
    readonly tag: string,
    { calendar, needsGregorianMonths }: Choice,
  ) {
    const asked = dateFormatFor(tag, { calendar }).resolvedOptions().calendar
    const hasOwnMonths = OWN_MONTHS.test(asked) && !needsGregorianMonths
    this.calendarName = hasOwnMonths || OWN_YEARS.test(asked) ? asked : 'gregory'
    this.calendar = hasOwnMonths ? new IntlCalendar(asked as CalendarIdentifier) : GREGORIAN
    this.firstDayOfWeek = firstDayOfWeekIn(tag)
  }

  get hasGregorianMonths() {
    return this.calendar === GREGORIAN
  }

  formatFor(options: Intl.DateTimeFormatOptions) {
    return dateFormatFor(this.tag, { ...options, calendar: this.calendarName })
  }

  /** A day as a date of this calendar. */
  dateOf(day: string) {
    return toCalendar(toDate(day), this.calendar)
  }

  /** The first day of the month or the year that a day is in. */
  startOf(day: string, unit: DateUnit) {
    return unit === 'day'
      ? day
      : clampDay(toDay((unit === 'month' ? startOfMonth : startOfYear)(this.dateOf(day))))
  }

  endOf(day: string, unit: DateUnit) {
    return unit === 'day' ? day : toDay((unit === 'month' ? endOfMonth : endOfYear)(this.dateOf(day)))
  }

  /** If the month that is reached is too short for the day, the result is its last day. */
  add(day: string, unit: DateUnit, count: number) {
    return clampDay(toDay(this.dateOf(day).add({ [`${unit}s`]: count })))
  }
}
