import type { DateOptions } from './date.types.js'
import type { DateLocale } from './DateLocale.js'
import { addDays, clampDay, daysBetween, FIRST_DAY, LAST_DAY } from './days.js'
import { LENGTHS, type Scale } from './Scale.js'

/** An open-ended range often ends in the year 9999, and asking about each of its days would freeze the page. */
const MOST_CHECKED_DAYS = 36_525

/** Which dates are allowed, by `min`, `max`, `minDays`, `maxDays` and `isDateUnavailable`. */
export class Limits {
  readonly min: string
  readonly max: string
  /** If `min` is after `max`, both are ignored. */
  readonly areReversed: boolean
  readonly firstDay: string
  readonly lastDay: string

  constructor(
    private readonly options: DateOptions,
    private readonly scale: Scale,
    private readonly locale: DateLocale,
  ) {
    const [min, max] = [scale.readLimit(options.min), scale.readLimit(options.max)]
    this.areReversed = !!min && !!max && scale.compare(scale.edgeOf(min, 'start'), max) > 0
    this.min = this.areReversed ? '' : min
    this.max = this.areReversed ? '' : max
    this.firstDay = this.min ? scale.dayOf(scale.edgeOf(this.min, 'start')) : FIRST_DAY
    this.lastDay = this.max ? locale.endOf(scale.dayOf(scale.edgeOf(this.max, 'end')), scale.unit) : LAST_DAY
  }

  isTooEarly(value: string) {
    return !!this.min && this.scale.compare(value, this.min) < 0
  }

  isTooLate(value: string) {
    return !!this.max && this.scale.compare(value, this.max) > 0
  }

  /** The nearest value within `min` and `max`. */
  clamp(value: string) {
    if (this.isTooEarly(value)) return this.scale.edgeOf(this.min, 'start', value)
    return this.isTooLate(value) ? this.scale.edgeOf(this.max, 'end', value) : value
  }

  clampDay(day: string) {
    return clampDay(day, this.firstDay, this.lastDay)
  }

  /** `from` is the other end of the range that the day would be in. */
  isUnavailable(day: string, from?: string) {
    const { isDateUnavailable } = this.options
    if (!isDateUnavailable) return false
    const cut = (each: string) => each.slice(0, LENGTHS[this.scale.unit])
    return !!(from ? isDateUnavailable(cut(day), cut(from)) : isDateUnavailable(cut(day)))
  }

  /** The first unavailable day on the way from one day to another, in either direction. `from` is not checked. */
  findUnavailable(from: string, to: string) {
    if (!this.options.isDateUnavailable) return
    const step = to < from ? -1 : 1
    const end =
      Math.abs(daysBetween(from, to)) > MOST_CHECKED_DAYS ? addDays(from, step * MOST_CHECKED_DAYS) : to
    for (let day = from; step > 0 ? day < end : day > end;) {
      day = this.locale.add(day, this.scale.unit, step)
      if (this.isUnavailable(day, from)) return day
    }
  }

  /** Which of `minDays` and `maxDays` a range between two days breaks, if any. */
  checkLength(one: string, other: string) {
    const { minDays = 1, maxDays = Infinity } = this.options
    const [first, last] = one < other ? [one, other] : [other, one]
    const days = daysBetween(first, this.locale.endOf(last, this.scale.unit)) + 1
    return days < minDays ? 'tooShort' : days > maxDays ? 'tooLong' : undefined
  }
}
