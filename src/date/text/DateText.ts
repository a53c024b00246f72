import type { DateTextOptions } from '../date.types.js'
import type { DateLocale } from '../DateLocale.js'
import { dateFormatFor, partOf } from '../formats.js'
import type { Scale } from '../Scale.js'
import { joinParts, partsOf, valueFormat, wholeFormat } from '../valueFormat.js'
import { DateParser, type Formats } from './DateParser.js'
import { placeholderOf } from './placeholder.js'

const texts = new Map<string, DateText>()

/** Returns a cached `DateText`, because learning a locale's words takes some milliseconds. */
export function dateTextFor(locale: DateLocale, scale: Scale, options: DateTextOptions) {
  const shown = valueFormat(locale, scale, options)
  const [numeric, named] = [wholeFormat(locale, scale, options), wholeFormat(locale, scale, options, 'long')]
  const key = JSON.stringify([locale.tag, locale.calendarName, scale, shown, numeric])
  if (!texts.has(key)) {
    const formats = {
      shown: locale.formatFor(shown),
      numeric: locale.formatFor(numeric),
      named: locale.formatFor(named),
    }
    texts.set(key, new DateText(locale, scale, formats))
  }
  return texts.get(key)!
}

const isInDigits = (format: Intl.DateTimeFormat) =>
  format
    .formatToParts(0)
    .every(({ type, value }) => /^(literal|dayPeriod|era)$/.test(type) || /^\p{Nd}+$/u.test(value))

/** Writes values as a field's text, and reads that text. Whatever it writes, it reads back as the same value. */
export class DateText {
  private lazyParser?: DateParser
  private lazyPlaceholder?: string

  constructor(
    private readonly locale: DateLocale,
    private readonly scale: Scale,
    private readonly formats: Formats,
  ) {}

  get parser() {
    return (this.lazyParser ??= new DateParser(this.locale, this.scale, this.formats))
  }

  get placeholder() {
    const { shown, numeric } = this.formats
    return (this.lazyPlaceholder ??= placeholderOf(isInDigits(shown) ? shown : numeric))
  }

  /**
   * The fields of a value's text. A format may be ambiguous for a value, as a two-digit year is for 1926. The value is
   * then written in full, and as ISO if even that would be misread.
   */
  partsOf(value: string, today: string): { type: string; value: string }[] {
    const { shown, numeric } = this.formats
    for (const format of [shown, numeric]) {
      const parts = [...partsOf(format, this.scale.toMilliseconds(value)), ...this.offsetParts(value)]
      if (this.parser.parse(joinParts(parts), { today, current: value }) === value) return parts
    }
    return [{ type: 'iso', value }]
  }

  /** When the clocks go back, an hour comes twice. Its second time is told from its first by the offset. */
  private offsetParts(value: string) {
    const { scale } = this
    if (!scale.hasInstants || scale.fromWall(scale.toWall(value)) === value) return []
    const format = dateFormatFor('en', { timeZone: scale.timeZone, timeZoneName: 'shortOffset' })
    return [{ type: 'literal', value: ` ${partOf(format, value, 'timeZoneName')}` }]
  }
}
