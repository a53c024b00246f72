import type { DateLocale } from '../DateLocale.js'
import { dateFormatFor, partOf } from '../formats.js'

/** How the years that people write relate to the years that a calendar counts in. */
export interface Era {
  names: string[]
  /** One year of the era, as it is written and as it is counted. */
  written: number
  counted: number
  /** -1 if the era counts backwards, as the years before the Republic of China do. */
  direction: number
}

/** A day in the present era, and then one in each earlier Japanese era. */
const SAMPLES = ['2020-06-01', '2000-06-01', '1950-06-01', '1920-06-01', '1900-06-01']

/** The number of a day's year, as the locale's calendar writes it. */
export const writtenYearOf = ({ calendarName }: DateLocale, day: string) =>
  +partOf(dateFormatFor('en', { calendar: calendarName, year: 'numeric' }), day, 'year')

function eraOf(locale: DateLocale, day: string): Era {
  const names = (['long', 'short', 'narrow'] as const).map((era) =>
    partOf(locale.formatFor({ era, year: 'numeric' }), day, 'era'),
  )
  const written = writtenYearOf(locale, day)
  const direction = writtenYearOf(locale, locale.add(day, 'year', 1)) < written ? -1 : 1
  return { names, written, counted: locale.dateOf(day).year, direction }
}

const known = new WeakMap<DateLocale, Era[]>()

/** The eras that a typed date may name. The first is the present one. */
export function erasOf(locale: DateLocale) {
  if (!known.has(locale)) {
    const eras = SAMPLES.map((day) => eraOf(locale, day))
    known.set(
      locale,
      eras.filter(({ names }, index) => names[0] !== eras[index - 1]?.names[0]),
    )
  }
  return known.get(locale)!
}
