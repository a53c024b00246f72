import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NumberParser } from './NumberParser.js'

const LOCALES =
  `af am ar ar-EG ar-MA as az be bg bn bs ca ckb cs cy da de de-AT de-CH dz el en en-AU en-GB en-IN
  en-ZA es es-MX et eu fa ff-Adlm fi fil fr fr-CA fr-CH fy ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ky
  lo lt lv mk ml mn mr ms mt my nb ne nl pa pl ps pt pt-CV pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz
  vi yue zh zh-TW zu`.split(/\s+/)

const RANDOM = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 200) }

const oneOf = fc.constantFrom
const just = fc.constant
const maybe = (values) => fc.option(values, { nil: undefined, freq: 2 })

const styles = fc.oneof(
  fc.record({ style: oneOf('decimal', 'percent') }),
  fc.record({
    style: just('currency'),
    currency: fc.oneof(oneOf('USD', 'EUR', 'JPY', 'CVE'), oneOf(...Intl.supportedValuesOf('currency'))),
    currencyDisplay: oneOf('symbol', 'narrowSymbol', 'code', 'name'),
    currencySign: oneOf('standard', 'accounting'),
  }),
  fc.record({
    style: just('unit'),
    unit: oneOf(...Intl.supportedValuesOf('unit'), 'kilometer-per-hour', 'liter-per-day'),
    unitDisplay: oneOf('short', 'narrow', 'long'),
  }),
)
const roundings = fc.oneof(
  just({}),
  fc.record({ minimumFractionDigits: fc.nat(3), maximumFractionDigits: fc.integer({ min: 3, max: 6 }) }),
  fc.record({ maximumFractionDigits: fc.nat(2) }),
  fc.record({ minimumSignificantDigits: oneOf(1, 3), maximumSignificantDigits: oneOf(3, 5, 12) }),
)
const layouts = fc.record({
  numberingSystem: maybe(oneOf(...Intl.supportedValuesOf('numberingSystem'))),
  notation: oneOf('standard', 'standard', 'compact', 'compact', 'scientific', 'engineering'),
  compactDisplay: oneOf('short', 'long'),
  signDisplay: oneOf('auto', 'always', 'exceptZero', 'negative', 'never'),
  useGrouping: oneOf(undefined, 'always', 'min2', false),
  minimumIntegerDigits: oneOf(1, 1, 1, 2, 5),
})
const formats = fc.tuple(styles, roundings, layouts).map((parts) => Object.assign({}, ...parts))
const values = fc
  .tuple(
    oneOf('', '-'),
    fc.oneof(fc.nat(3), fc.nat(120), fc.nat(9_999_999)),
    fc.oneof(just(0), fc.integer({ min: -7, max: 14 })),
  )
  .map(([sign, digits, power]) => Number(`${sign}${digits}e${power}`))

/** The value rounded as shown, from Intl's own parts. Undefined if it is shown without digits. */
function roundAsShown(format, value) {
  const { numberingSystem, notation, style, signDisplay } = format.resolvedOptions()
  const digits = [...new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210)]
  const parts = format.formatToParts(value)
  const read = (type) =>
    parts
      .filter((part) => part.type === type)
      .flatMap((part) => [...part.value].map((digit) => 9 - digits.indexOf(digit)))
      .join('')
  if (!read('integer')) return
  const mantissa = `${read('integer')}.${read('fraction')}`
  if (!Number(mantissa)) return 0
  const exponent = Number(read('exponentInteger')) * (read('exponentMinusSign') ? -1 : 1)
  // Rounding changes a value by less than a factor of three, so the nearest power of ten is the word's.
  const power =
    notation === 'compact' && read('compact')
      ? Math.round(Math.log10(Math.abs(value) / Number(mantissa)))
      : exponent - (style === 'percent' ? 2 : 0)
  return Number(`${value < 0 && signDisplay !== 'never' ? '-' : ''}${mantissa}e${power}`)
}

/** The values that a text without digits stands for. Languages have such words for 0, 1, 2 and round numbers. */
function findSpelledOut(format, shown) {
  const signs = format.resolvedOptions().signDisplay === 'never' ? [1] : [1, -1]
  const round = Array.from({ length: 20 }, (_, power) => [10 ** power, 2 * 10 ** power]).flat()
  const candidates = [0, ...signs.flatMap((sign) => round.map((size) => sign * size))]
  return candidates.filter((value) => format.format(value) === shown)
}

/** Half of a surrogate pair. Intl breaks long exponents so, in scripts beyond the first 65,536 characters. */
const BROKEN = /\p{Cs}/u

/** Intl may take a name's plural form from the value before rounding, so such names are not compared. */
function showWithoutName(format, value) {
  const { notation, unitDisplay, currencyDisplay } = format.resolvedOptions()
  if (notation === 'standard' || (!unitDisplay && currencyDisplay !== 'name')) return format.format(value)
  return format
    .formatToParts(value)
    .flatMap((part) => (/unit|currency|literal/.test(part.type) ? [] : part.value))
    .join('')
}

test('whatever is shown reads back as the value shown', () => {
  fc.assert(
    fc.property(
      oneOf(...LOCALES),
      formats,
      fc.array(values, { minLength: 10 }),
      (locale, options, values) => {
        const format = new Intl.NumberFormat(locale, options)
        const parser = new NumberParser(format)
        for (const value of values) {
          const shown = format.format(value)
          if (BROKEN.test(shown)) {
            expect(parser.parse(shown), shown).toBe(null)
            continue
          }
          const rounded = roundAsShown(format, value)
          const meanings = rounded === undefined ? findSpelledOut(format, shown) : [rounded]
          // A text by which Intl shows two values is refused.
          const expected = meanings.length > 1 ? null : meanings[0]
          expect(parser.parse(shown), shown).toBe(expected)
          expect(parser.parse(shown, true), shown).toBe(expected)
          // With no sign shown, French still has `mille` for 1000 and `1 millier` for -1000.
          const original = options.signDisplay === 'never' ? Math.abs(value) : value
          if (expected) expect(showWithoutName(format, expected)).toBe(showWithoutName(format, original))
        }
      },
    ),
    RANDOM,
  )
})

test('deleting the end of a unit or currency never gives another number', () => {
  fc.assert(
    fc.property(oneOf(...LOCALES), styles, values, (locale, options, value) => {
      const format = new Intl.NumberFormat(locale, options)
      const parser = new NumberParser(format)
      const shown = format.format(value)
      const last = format.formatToParts(value).at(-1)
      if (!/unit|currency/.test(last.type)) return
      for (let deleted = 1; deleted <= last.value.length; deleted++) {
        const text = shown.slice(0, -deleted)
        expect([null, roundAsShown(format, value)], text).toContain(parser.parse(text, true))
      }
    }),
    RANDOM,
  )
})
