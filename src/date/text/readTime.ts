/** Splits `930` or `143005` into hours, minutes and seconds. */
const splitCompact = (digits: string) =>
  /^(\d\d?)(\d\d)(\d\d)?$/.exec(digits.padStart(digits.length + (digits.length % 2), '0'))?.slice(1)

/** The one hour of the day that a written hour can mean in a part of the day. */
function hourWithin(hours: number[], written: number) {
  const candidates = written > 12 ? [written] : [written % 12, (written % 12) + 12]
  const found = candidates.filter((hour) => hours.includes(hour))
  return found.length === 1 ? found[0] : undefined
}

interface TimeRules {
  /** The hours of the part of the day that the text names, if it names one. */
  hours?: number[]
  /** True if the hour after midnight is written as 24. */
  startsAt24: boolean
  /** True if words mark the minutes, as in Korean. Otherwise `14.3` may be half-typed. */
  allowsShortMinutes: boolean
}

/** Reads numbers as `14:30:00`. Returns nothing if they are no time of day. */
export function readTime(numbers: string[], { hours, startsAt24, allowsShortMinutes }: TimeRules) {
  const isCompact = numbers.length === 1 && numbers[0]!.length > 2
  const fields = (isCompact ? splitCompact(numbers[0]!) : numbers) ?? []
  const [written, minute = '00', second = '00'] = fields
  const isSixtieth = (digits: string) => (allowsShortMinutes ? /^[0-5]?\d$/ : /^[0-5]\d$/).test(digits)
  if (!written || written.length > 2 || fields.length > 3 || ![minute, second].every(isSixtieth)) return

  const hour = hours ? hourWithin(hours, +written) : startsAt24 ? +written % 24 : +written
  if (hour === undefined || +written > (startsAt24 ? 24 : 23)) return
  return [hour, minute, second].map((field) => String(field).padStart(2, '0')).join(':')
}
