import { dateFormatFor, partOf } from '../formats.js'
import { joinParts, partsOf } from '../valueFormat.js'

const TIME_FIELDS: Record<string, string> = { hour: 'hh', minute: 'mm', second: 'ss' }

/** A format's pattern in its own language, such as `mm/dd/yyyy`, `tt.mm.jjjj` or `年/月/日`. */
export function placeholderOf(format: Intl.DateTimeFormat) {
  const { locale, year } = format.resolvedOptions()
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' })
  const clock = dateFormatFor(locale, { hour: 'numeric', hourCycle: 'h12' })

  function placeholderFor(type: string) {
    if (type === 'dayPeriod')
      return ['T06:00Z', 'T18:00Z'].map((time) => partOf(clock, `2000-01-01${time}`, type)).join('/')
    if (type !== 'year' && type !== 'month' && type !== 'day') return TIME_FIELDS[type]
    const name = names.of(type)!.toLocaleLowerCase(locale)
    // Only alphabets with two cases abbreviate a field by its first letter.
    return /^\p{Ll}/u.test(name) ? name[0]!.repeat(type === 'year' && year !== '2-digit' ? 4 : 2) : name
  }

  const parts = partsOf(format, Date.UTC(2026, 0))
  return joinParts(parts.map(({ type, value }) => ({ value: placeholderFor(type) ?? value })))
}
