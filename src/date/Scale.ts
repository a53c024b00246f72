import { parseAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date'
import type { DateGranularity, DateUnit } from './date.types.js'
import { parseIso, textOf, toDateTime, type WallTime } from './iso.js'

/** How much of `2026-03-09T14:30:05` each granularity keeps. */
export const LENGTHS: Record<DateGranularity, number> = { year: 4, month: 7, day: 10, minute: 16, second: 19 }

/** The day or the month that an option such as `today` names. It is `undefined` if the option is not that precise. */
export function readPeriod(given: unknown, unit: DateUnit) {
  const wall = parseIso(textOf(given))?.wall
  return wall && wall.length >= LENGTHS[unit] ? wall.slice(0, LENGTHS[unit]) : undefined
}

/** A time without a date is put on this day, so that the same code can handle both. */
const ANY_DAY = '2000-01-01T'

const isTimeOfDay = (text: string) => text[2] === ':'

const isInstant = (text: string) => text.endsWith('Z')

const toInstant = (milliseconds: number) => new Date(milliseconds).toISOString().replace(/\.\d+/, '')

/** The kind of a control's values: their smallest unit, and whether they are instants. It reads and writes them. */
export class Scale {
  constructor(
    readonly granularity: DateGranularity,
    readonly timeZone?: string,
    /** True in a time field. Its value has a date only if it is an instant. */
    readonly isTimeOnly = false,
  ) {}

  get hasTime() {
    return LENGTHS[this.granularity] > LENGTHS.day
  }

  get hasInstants() {
    return this.hasTime && !!this.timeZone
  }

  /** The unit that is picked in a calendar. */
  get unit() {
    return this.hasTime ? 'day' : (this.granularity as DateUnit)
  }

  /** The value for what an app has given, or an empty string if that is not a value of this kind. */
  read(given: unknown) {
    const text = textOf(given)
    const time = parseIso(this.isTimeOnly && !this.timeZone && isTimeOfDay(text) ? ANY_DAY + text : text)
    const needed = LENGTHS[this.isTimeOnly ? 'minute' : this.unit]
    return time && time.wall.length >= needed ? this.fromWallTime(time) : ''
  }

  /** Reads a `min` or a `max`, which may be coarser than a value. In a time field, it may be a time of day. */
  readLimit(given: unknown) {
    const text = textOf(given)
    const isDaily = this.isTimeOnly && isTimeOfDay(text)
    const time = parseIso(isDaily ? ANY_DAY + text : text)
    if (!time || (this.isTimeOnly && !this.timeZone && !isDaily)) return ''
    if (time.offset !== undefined) return this.fromWallTime(time)
    return time.wall.slice(isDaily ? ANY_DAY.length : 0, LENGTHS[this.granularity])
  }

  /** Without a time zone there is no telling which day an instant is on, so the result is then empty. */
  fromWallTime({ wall, offset }: WallTime) {
    if (offset === undefined) return this.fromWall(wall)
    if (!this.timeZone) return ''
    const instant = toZoned(toDateTime(wall), 'UTC').subtract({ seconds: offset }).toAbsoluteString()
    if (!this.hasTime) return this.fromWall(this.toWall(instant))
    const zoned = parseAbsolute(instant, this.timeZone)
    return toInstant(+zoned.subtract({ seconds: this.granularity === 'minute' ? zoned.second : 0 }).toDate())
  }

  /** As in Temporal, a time that a change of clocks skips moves on, and one that it repeats is the first of the two. */
  fromWall(wall: string) {
    const cut = toDateTime(wall).toString().slice(0, LENGTHS[this.granularity])
    if (this.hasInstants) return toInstant(+toDateTime(cut).toDate(this.timeZone!))
    return this.isTimeOnly ? cut.slice(ANY_DAY.length) : cut
  }

  /** The date and the time that a value shows, with all their fields. */
  toWall(value: string) {
    if (isInstant(value)) return toCalendarDateTime(parseAbsolute(value, this.timeZone!)).toString()
    return toDateTime(isTimeOfDay(value) ? ANY_DAY + value : value).toString()
  }

  /** The first day of a value. */
  dayOf(value: string) {
    return this.toWall(value).slice(0, LENGTHS.day)
  }

  /** The time on the clock that a value shows, with its seconds. */
  timeOf(value: string) {
    return this.toWall(value).split('T')[1]!
  }

  /** The value for `Intl`, which must format it in the zone `shownZone`. */
  toMilliseconds(value: string) {
    return Date.parse(isInstant(value) ? value : `${this.toWall(value)}Z`)
  }

  get shownZone() {
    return this.hasInstants ? this.timeZone! : 'UTC'
  }

  /** Less than zero if a value is before a limit, and more if it is after. A limit of a day includes the whole day. */
  compare(value: string, limit: string) {
    const wall = isInstant(limit) ? value : this.toWall(value)
    const own = (isTimeOfDay(limit) ? wall.slice(ANY_DAY.length) : wall).slice(0, limit.length)
    return own === limit ? 0 : own < limit ? -1 : 1
  }

  /** The first or the last value that a limit includes. A time of day is put on the day of `near`. */
  edgeOf(limit: string, edge: 'start' | 'end', near = limit) {
    if (isInstant(limit)) return limit
    const wall = isTimeOfDay(limit) ? `${this.dayOf(near)}T${limit}` : limit
    return this.fromWall(toDateTime(wall, edge).toString())
  }
}
