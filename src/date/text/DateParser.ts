import { foldText } from '../../text/foldText.js'
import type { DateUnit } from '../date.types.js'
import type { DateLocale } from '../DateLocale.js'
import { parseIso, type WallTime } from '../iso.js'
import { LENGTHS, type Scale } from '../Scale.js'
import { readDay, splitCompact } from './readDay.js'
import { readTime } from './readTime.js'
import { tokenize, type Reading } from './tokenize.js'
import { Vocabulary } from './vocabulary.js'

/** The longest text that `Intl` writes for a date has about half as many characters. */
const LONGEST_TEXT = 200

/** Text that has two readings gets the one that is within this many years of today. */
const PLAUSIBLE_YEARS = 150

/** The fields that a format writes, in its order. */
interface Pattern {
  order: DateUnit[]
  namesMonth: boolean
  hasTime: boolean
  isTimeFirst: boolean
}

export interface Formats {
  /** The format that the field shows. It may leave fields out. */
  shown: Intl.DateTimeFormat
  /** Every field of the value, with the month as a number and as a name. */
  numeric: Intl.DateTimeFormat
  named: Intl.DateTimeFormat
}

export interface ParseContext {
  today: string
  /** The present value. Fields that the shown format leaves out are taken from it. */
  current?: string
}

const isDateField = (type: string): type is DateUnit => type === 'year' || type === 'month' || type === 'day'

function patternOf(format: Intl.DateTimeFormat): Pattern {
  const parts = format.formatToParts(0)
  const types = parts.map(({ type }) => type)
  return {
    order: types.filter(isDateField),
    namesMonth: parts.some(({ type, value }) => type === 'month' && !/\p{Nd}/u.test(value)),
    hasTime: types.includes('hour'),
    isTimeFirst: types.includes('hour') && types.indexOf('hour') < types.findIndex(isDateField),
  }
}

const isPlausible = (wall: string, today: string) =>
  Math.abs(parseInt(wall) - parseInt(today)) <= PLAUSIBLE_YEARS

/** Reads what people type or paste as a value. It refuses text that is incomplete, impossible or ambiguous. */
export class DateParser {
  private readonly vocabulary: Vocabulary
  private readonly patterns: Record<keyof Formats, Pattern>
  private readonly hourCycle: string

  constructor(
    private readonly locale: DateLocale,
    private readonly scale: Scale,
    { shown, numeric, named }: Formats,
  ) {
    this.patterns = { shown: patternOf(shown), numeric: patternOf(numeric), named: patternOf(named) }
    this.vocabulary = new Vocabulary(
      locale,
      [shown, numeric, named],
      scale.hasTime || this.patterns.shown.hasTime,
    )
    this.hourCycle = shown.resolvedOptions().hourCycle ?? numeric.resolvedOptions().hourCycle ?? ''
  }

  /** Returns an empty string if the text cannot be read. */
  parse(text: string, context: ParseContext) {
    if (text.length > LONGEST_TEXT) return ''
    if (text === context.current) return text
    const plain = foldText(text).trim()
    const local = this.readLocal(plain, context)
    const time = this.isIso(plain, local, context.today) ? this.readIso(plain) : local
    return time ? this.scale.fromWallTime(time) : ''
  }

  /** Text such as `1404-12-18` or `20260309` may be ISO, or a date in the locale's own calendar and order. */
  private isIso(text: string, local: WallTime | undefined, today: string) {
    if (/^\d{8}$/.test(text))
      return isPlausible(text.slice(0, 4), today) && !(local && isPlausible(local.wall, today))
    if (/^\d{4}-\d\d-\d\dt\d/.test(text)) return true
    if (!/^\d{4}-\d\d(-\d\d)?( [\d:.+-]+z?)?$/.test(text)) return false
    if (this.locale.calendarName !== 'gregory')
      return isPlausible(text, today) || !(local && isPlausible(local.wall, today))
    // Kyrgyz writes the day between the year and the month.
    return !local && this.patterns.numeric.order.join() !== 'year,day,month'
  }

  private readIso(text: string) {
    const time = parseIso(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'))
    return time && time.wall.length >= LENGTHS[this.scale.hasTime ? 'minute' : this.scale.unit]
      ? time
      : undefined
  }

  private readLocal(text: string, context: ParseContext) {
    const readings = tokenize(text, this.vocabulary, this.locale.calendarName === 'hebrew')
    const allowsShortMinutes = /\d ?[分분]/.test(text)
    const found = readings.flatMap((reading) => {
      const results = this.patternsFor(reading).map((pattern) =>
        this.read(reading, pattern, allowsShortMinutes, context),
      )
      return results.find(Boolean) ?? []
    })
    // One word may be both an era and a half of the day, as "AM" is. Right after a time, it is the half.
    const expectsPeriod = this.hourCycle.startsWith('h1') || /\d:\d\d ?\p{L}{1,2}(?!\p{L})/u.test(text)
    const likely = found.filter(({ hasPeriod }) => hasPeriod === expectsPeriod)
    const [first, ...others] = likely.length ? likely : found
    return others.every(({ wall }) => wall === first!.wall) ? first : undefined
  }

  /** Text is read as the field shows it, and failing that as a whole value. */
  private patternsFor(reading: Reading) {
    const { shown, numeric, named } = this.patterns
    const whole = reading.month ? named : numeric
    if (!shown.order.length && !shown.hasTime) return [whole]
    const order =
      shown.namesMonth === !!reading.month
        ? shown.order
        : whole.order.filter((field) => shown.order.includes(field))
    // A format that has every date field decides their order. A second order would make text ambiguous.
    return [{ ...shown, order }, order.length === whole.order.length ? { ...whole, order } : whole]
  }

  private read(
    reading: Reading,
    pattern: Pattern,
    allowsShortMinutes: boolean,
    { today, current }: ParseContext,
  ) {
    const { scale, locale } = this
    const startsAt24 = this.hourCycle === 'h24'
    if (reading.month && !pattern.order.includes('month')) return
    const order = pattern.order.filter((field) => field !== 'month' || !reading.month)
    const [dateNumbers, timeNumbers] = separate(reading, order, pattern.isTimeFirst) ?? []
    if (!dateNumbers || !timeNumbers || (!pattern.hasTime && (timeNumbers.length || reading.hours))) return

    const [base, baseTime] = (current ? scale.toWall(current) : `${today}T00:00:00`).split('T')
    const day = readDay(dateNumbers, order, reading, {
      locale,
      unit: scale.unit,
      today,
      base: base!,
    })
    const time = pattern.hasTime
      ? readTime(timeNumbers, { hours: reading.hours, startsAt24, allowsShortMinutes })
      : baseTime
    return day && time
      ? { wall: `${day}T${time}`, offset: reading.offset, hasPeriod: !!reading.hours }
      : undefined
  }
}

/** Separates the numbers of the date from those of the time. */
function separate({ numbers, clock, month }: Reading, order: DateUnit[], isTimeFirst: boolean) {
  const rest = [...numbers]
  const take = (count: number) => rest.splice(isTimeFirst ? rest.length - count : 0, count)
  const digits = rest.at(isTimeFirst ? -1 : 0) ?? ''
  // Four digits beside a month are its year.
  const compact = !month && (digits.length > 4 || rest.length === 1) && splitCompact(digits, order)
  if (!compact && rest.length < order.length) return
  const date = take(compact ? 1 : order.length)
  return clock && rest.length ? undefined : [compact || date, clock ?? rest]
}
