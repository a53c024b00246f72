import type { DateTextOptions } from './date.types.js'
import type { DateLocale } from './DateLocale.js'
import { isUsableFormat } from './formats.js'
import type { Scale } from './Scale.js'

type Options = Intl.DateTimeFormatOptions

/** The options that choose what is written. A `format` without any only adjusts the default. */
const FIELDS = /^(weekday|year|month|day|hour|minute|second|dateStyle|timeStyle)$/

function hourCycleOf({ hourCycle }: DateTextOptions) {
  const cycle = ({ 12: 'h12', 24: 'h23' }[hourCycle as 12 | 24] ?? hourCycle) as Options['hourCycle']
  return isUsableFormat({ hourCycle: cycle }) ? cycle : undefined
}

/** The format that writes every field of a value. `month` is how it writes the month. */
export function wholeFormat(
  locale: DateLocale,
  scale: Scale,
  options: DateTextOptions,
  month: '2-digit' | 'long' = '2-digit',
) {
  const { granularity, hasTime, isTimeOnly } = scale
  const own: Options = { timeZone: scale.shownZone, hourCycle: hourCycleOf(options) }
  if (!isTimeOnly) {
    own.year = 'numeric'
    if (granularity !== 'year') own.month = month
    if (scale.unit === 'day') own.day = month === 'long' ? 'numeric' : '2-digit'
  }
  if (hasTime) {
    const { hour12 } = locale.formatFor({ hour: 'numeric', hourCycle: own.hourCycle }).resolvedOptions()
    own.hour = hour12 ? 'numeric' : '2-digit'
    own.minute = '2-digit'
    if (granularity === 'second') own.second = '2-digit'
  }
  return own
}

/** The options that a value is written with: the app's `format`, or else the whole value in digits. */
export function valueFormat(locale: DateLocale, scale: Scale, options: DateTextOptions): Options {
  const whole = wholeFormat(locale, scale, options)
  const given = Object.entries(options.format ?? {}).filter(([, value]) => value !== undefined)
  const base = given.some(([name]) => FIELDS.test(name)) ? { hourCycle: whole.hourCycle } : whole
  const format = { ...base, ...Object.fromEntries(given), timeZone: whole.timeZone }
  return isUsableFormat(format) ? format : whole
}

/** The fields of a formatted value. Engines differ on the space before AM and PM, and a keyboard has only one. */
export const partsOf = (format: Intl.DateTimeFormat, milliseconds: number) =>
  format
    .formatToParts(milliseconds)
    .map(({ type, value }) => ({ type, value: value.replaceAll('\u202f', ' ') }))

export const joinParts = (parts: { value: string }[]) => parts.map(({ value }) => value).join('')
