import { foldText } from '../../text/foldText.js'
import type { DateLocale } from '../DateLocale.js'
import { A_SUNDAY, addDays } from '../days.js'
import { dateFormatFor, partOf } from '../formats.js'
import { erasOf, type Era } from './eras.js'

/** What a word stands for. A word that only joins the fields, such as the Spanish "de", has none of these. */
export interface Meaning {
  /** The month's English name. Its number would not do, because a Hebrew leap year moves the later months. */
  month?: string
  /** 0 is Sunday. */
  weekday?: number
  era?: Era
  /** The hours of a part of the day, such as PM. */
  hours?: number[]
  number?: string
}

const STYLES = ['long', 'short'] as const

const DAY_HOURS = Array.from({ length: 24 }, (_, hour) => hour)
const HOUR = 3_600_000
const OFFSET = String.raw`[+-]\d\d?(?:[:.]?\d\d){0,2}(?!\d)`

/** What people add and `Intl` never writes: the endings of ordinals in several languages, "h" for hours and so on. */
const FILLERS = 'st nd rd th of the at er o a e de ste го года h uhr 時 分 时 点 點 号 號 시 분'

/** Folds text, and leaves only its letters and digits with single spaces between them. */
export const toWords = (text: string) =>
  foldText(text)
    .replace(/[\p{P}\s°]+/gu, ' ')
    .trim()

export const monthNameOf = ({ calendarName }: DateLocale, day: string) =>
  partOf(dateFormatFor('en', { calendar: calendarName, month: 'long' }), day, 'month')

/** The words that dates are written with in one locale. It learns them from `Intl`. */
export class Vocabulary {
  readonly words = new Map<string, Meaning[]>()
  /** Matches an offset from UTC, such as `GMT+1`. Some languages have their own word for GMT, before or after it. */
  readonly offsets: RegExp

  constructor(
    private readonly locale: DateLocale,
    /** The field's own formats, whose joining words and zone names must be known too. */
    formats: Intl.DateTimeFormat[],
    hasTime: boolean,
  ) {
    const zone = partOf(
      locale.formatFor({ timeZone: 'Etc/GMT-1', timeZoneName: 'shortOffset' }),
      0,
      'timeZoneName',
    )
    const gmt = `(?:gmt|utc|${/\p{L}[\p{L}\p{M} ]*/u.exec(foldText(zone))?.[0].trim()})`
    this.offsets = new RegExp(`${gmt} ?${OFFSET}|(?<!\\d)${OFFSET} ?${gmt}|${gmt}`, 'g')

    this.learnMonths()
    this.learnWeekdays()
    for (const era of erasOf(locale)) for (const name of era.names) this.add(name, { era })
    if (hasTime) this.learnDayPeriods(formats)

    const styles = (['full', 'medium'] as const).map((dateStyle) =>
      locale.formatFor({ dateStyle, timeStyle: hasTime ? 'medium' : undefined }),
    )
    for (const format of [...formats, ...styles]) this.learnFillers(format)
    for (const word of FILLERS.split(' ')) if (!this.words.has(word)) this.add(word, {})
    // Japanese has a word for the first year of an era.
    this.add('元', { number: '1' })
  }

  /** The meaning of a word that begins the name of exactly one month, as "Sept" does. */
  monthStartingWith(start: string) {
    const meanings = [...this.words].flatMap(([word, meanings]) => (word.startsWith(start) ? meanings : []))
    const months = new Set(meanings.flatMap(({ month }) => month ?? []))
    return months.size === 1 ? { month: [...months][0] } : undefined
  }

  private add(text: string, meaning: Meaning) {
    const word = toWords(text)
    const meanings = this.words.get(word) ?? []
    const isKnown = meanings.some((each) => JSON.stringify(each) === JSON.stringify(meaning))
    if (/\p{L}/u.test(word) && !isKnown) this.words.set(word, [...meanings, meaning])
  }

  private addFillers(text: string) {
    for (const word of toWords(text).split(/[ \d]+/)) this.add(word, {})
  }

  private learnMonths() {
    const { locale } = this
    // Many languages inflect a month's name in a date.
    const formats = STYLES.flatMap((month) => [
      locale.formatFor({ month }),
      locale.formatFor({ month, day: 'numeric' }),
      locale.formatFor({ month, year: 'numeric' }),
    ])
    // These two years have all the months of the Hebrew calendar.
    for (
      let day = '2023-09-20';
      day < '2025-09-20';
      day = locale.add(locale.startOf(day, 'month'), 'month', 1)
    ) {
      const month = monthNameOf(locale, day)
      for (const format of formats) {
        const name = partOf(format, day, 'month')
        // In a name such as the Vietnamese "tháng 3", the number is the month.
        if (/\p{Nd}/u.test(name)) this.addFillers(name)
        else this.add(name, { month })
      }
    }
  }

  private learnWeekdays() {
    for (const style of STYLES) {
      const formats = [{}, { month: style, day: 'numeric' as const }].map((more) =>
        this.locale.formatFor({ weekday: style, ...more }),
      )
      for (let weekday = 0; weekday < 7; weekday++)
        for (const format of formats)
          this.add(partOf(format, addDays(A_SUNDAY, weekday), 'weekday'), { weekday })
    }
  }

  private learnDayPeriods(formats: Intl.DateTimeFormat[]) {
    const halves = { a: DAY_HOURS.slice(0, 12), p: DAY_HOURS.slice(12) }
    for (const [letter, hours] of Object.entries(halves))
      for (const word of [`${letter}m`, `${letter}.m.`]) this.add(word, { hours })

    // Some locales write other parts of the day than its halves, such as "in the evening".
    const more = [{}, { dayPeriod: 'short' as const }].map((options) =>
      this.locale.formatFor({ hour: 'numeric', hourCycle: 'h12', ...options }),
    )
    for (const own of [...formats, ...more]) {
      const { timeZone } = own.resolvedOptions()
      const clock = dateFormatFor('en', { timeZone, hour: 'numeric', hourCycle: 'h23' })
      const periods = new Map<string, number[]>()
      for (const time of DAY_HOURS.flatMap((hour) => [hour * HOUR, (hour + 0.5) * HOUR])) {
        const name = partOf(own, time, 'dayPeriod')
        periods.set(name, [...(periods.get(name) ?? []), +partOf(clock, time, 'hour')])
      }
      for (const [name, hours] of periods)
        this.add(name, { hours: DAY_HOURS.filter((hour) => hours.includes(hour)) })
    }
  }

  private learnFillers(format: Intl.DateTimeFormat) {
    // A zone has one name in winter and another in summer. Some joining words depend on the month or the hour.
    for (const when of ['2024-01-15T01:00Z', '2024-04-15T14:00Z', '2024-07-15T14:00Z']) {
      for (const { type, value } of format.formatToParts(new Date(when))) {
        if (type === 'literal') this.addFillers(value)
        if (type === 'timeZoneName') this.add(value, {})
      }
    }
  }
}
