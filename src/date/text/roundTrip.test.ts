// @vitest-environment node
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CALENDARS, LOCALES } from '../../../test/helpers/dates.js'
import { dateLocaleFor } from '../DateLocale.js'
import { Scale } from '../Scale.js'
import { joinParts, partsOf, valueFormat } from '../valueFormat.js'
import { dateTextFor } from './DateText.js'

const RANDOM = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 12) }
const today = '2026-03-09'

const wallsBetween = (first, last) =>
  fc
    .integer({ min: Date.parse(first) / 1000, max: Date.parse(last) / 1000 })
    .map((seconds) => new Date(seconds * 1000).toISOString().slice(0, 19))

/** Each of these writes every field of its value. */
const KINDS = [
  [new Scale('day'), {}],
  [new Scale('day'), { format: { dateStyle: 'full' } }],
  [new Scale('day'), { format: { dateStyle: 'medium' } }],
  [new Scale('day'), { format: { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' } }],
  [new Scale('month'), {}],
  [new Scale('month'), { format: { year: 'numeric', month: 'long' } }],
  [new Scale('year'), {}],
  [new Scale('minute'), { hourCycle: 12 }],
  [new Scale('second', 'America/St_Johns'), { format: { dateStyle: 'long', timeStyle: 'long' } }],
  [new Scale('minute', undefined, true), {}],
  [new Scale('second', undefined, true), { hourCycle: 'h11' }],
]

/** These leave out fields, or are ambiguous for some values. */
const LOSSY = [
  { dateStyle: 'short' },
  { month: 'long', day: 'numeric' },
  { year: '2-digit', month: 'narrow', day: 'numeric' },
]

const localeFor = (tag, scale) => dateLocaleFor(tag, { needsGregorianMonths: scale.unit !== 'day' })

function expectIntlTextToBeRead(tag, kinds) {
  for (const [scale, options] of kinds) {
    const locale = localeFor(tag, scale)
    const format = locale.formatFor(valueFormat(locale, scale, options))
    const { parser } = dateTextFor(locale, scale, options)
    const property = fc.property(wallsBetween('1915-01-01', '2100-01-01'), (wall) => {
      const value = scale.fromWall(wall)
      const text = joinParts(partsOf(format, scale.toMilliseconds(value)))
      expect(parser.parse(text, { today }), text).toBe(value)
    })
    fc.assert(property, RANDOM)
  }
}

describe('what Intl writes is read as the same value', () => {
  test.each(LOCALES)('in %s', (tag) => expectIntlTextToBeRead(tag, KINDS))

  test.each(CALENDARS)('in the %s calendar', (calendar) => {
    for (const language of ['en', 'ar', 'he', 'ja', 'fa', 'th'])
      expectIntlTextToBeRead(`${language}-u-ca-${calendar}`, [KINDS[0], KINDS[1], KINDS[4], KINDS[7]])
  })
})

test.each([...LOCALES, ...CALENDARS.map((calendar) => `en-u-ca-${calendar}`)])(
  'in %s, a field reads back whatever it shows, in any format and year',
  (tag) => {
    const walls = fc.oneof(wallsBetween('0001-01-01', '9999-12-31'), wallsBetween('1850-01-01', '2100-01-01'))
    const scale = new Scale('day')
    for (const format of [undefined, ...LOSSY]) {
      const text = dateTextFor(localeFor(tag, scale), scale, { format })
      const property = fc.property(walls, (wall) => {
        const value = scale.fromWall(wall)
        const shown = joinParts(text.partsOf(value, today))
        expect(text.parser.parse(shown, { today, current: value }), shown).toBe(value)
      })
      fc.assert(property, RANDOM)
    }
  },
)
