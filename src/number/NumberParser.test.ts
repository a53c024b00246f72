import { describe, expect, test, vi } from 'vitest'
import { NumberParser } from './NumberParser.js'

const parser = (locale, options = {}) => new NumberParser(new Intl.NumberFormat(locale, options))
const money = (currency, more = {}) => ({ style: 'currency', currency, ...more })
const unit = (unit, more = {}) => ({ style: 'unit', unit, ...more })
const compact = { notation: 'compact' }
const long = { unitDisplay: 'long' }

/** A locale, a format, texts with their values, and texts that are refused. */
// prettier-ignore
const SPELLINGS = [
  ['en', {}, {
    ' 12\n': 12, '+5': 5, '−5': -5, '–5': -5, '－１２．５': -12.5, '\u200e-\u200f5': -5, '-0': 0, '007': 7,
    '.5': 0.5, '5.': 5, '1,': 1, '1e5': 1e5, '1.5E-3': 0.0015, '12,5': 12.5, '0,123': 0.123,
    '1,234': 1234, '1.234': 1.234, '1,234.5': 1234.5, '1.234,5': 1234.5, '1.234.567': 1234567,
    '12,34,567': 1234567, '1 234': 1234, '1\u202f234,5': 1234.5, '1\u2009234': 1234, "1'234": 1234, '1’234': 1234,
    '١٬٢٣٤٫٥': 1234.5, '١٫٢٣٤': 1.234, '۱۲': 12, '১২': 12, '一二〇': 120,
  }, [
    '', ' ', '.', '-', '-.', 'e5', '1e', '1,2,3', '1 2', '12abc', '1.2.3', '1-2', '--1', '+-1', '5-', '0x10', '½',
    '2²', 'Infinity', '∞', 'NaN', '1e999', '1e-999', '$5', '5%', '1K', '(5)', '1\t234', '1\n234', '1,234 567',
    '1,23.4', '1_000', '十二', '1e2e3', '1e2.5',
  ]],
  ['de', {}, { '1.5': 1.5, '1,5': 1.5, '1.234': 1234, '1,234': 1.234, '1,234.5': 1234.5 }, ['1.234e3']],
  ['fr', {}, { '1 234,5': 1234.5, '1.5': 1.5, '0.123': 0.123, '1234.567': 1234.567 }, ['1.234']],
  ['de-CH', {}, { '1’234.5': 1234.5, '1,5': 1.5 }, ['1,234', '5.–']],
  ['sv', {}, { '1,2×10^−3': 0.0012, '1,2e3': 1200 }, []],
  ['en', { minimumIntegerDigits: 4 }, { '0,123': 123, '0,12': 0.12 }, []],
  ['en', { style: 'percent' }, { '1.1%': 0.011, '1.1': 0.011, '%50': 0.5, '٥٠٪': 0.5 }, ['%', '5%%', '5‰']],
  ['en', money('USD'), { '$5': 5, '5': 5, '5 $': 5, '-$5': -5, '$-5': -5, '$.5': 0.5, '($12.00)': -12 },
    ['$', '€5', 'CA$5', '$5$', '1$234', '(12.00', '12.00)', '(-12)']],
  ['en', money('USD', { currencyDisplay: 'code' }), { 'usd 5': 5, 'USD .5': 0.5 }, ['USD.5', 'EUR 5']],
  ['en', money('AFA', { currencyDisplay: 'name' }), { '-5 Afghan afghanis (1927–2002)': -5 }, ['5 (1927']],
  ['da', money('DKK'), { '1.234,50 kr.': 1234.5, '5 kr': 5, 'kr. 5': 5, 'kr.5': 5 }, ['5,-']],
  ['fy', money('EUR'), { '€ 5,00-': -5, '-5': -5 }, ['€ 5,-', '-5-']],
  ['ja', money('JPY'), { '¥500': 500, '￥５００': 500 }, []],
  ['en', unit('kilogram'), { '12kg': 12, '12 KG': 12 }, ['12 k', '12 g', '12 lb']],
  ['en', unit('meter', { ...long, minimumFractionDigits: 2 }), { '1 meter': 1, '2 meters': 2 }, []],
  ['en', compact, { '1.2K': 1200, '1.2k': 1200, '-1.1 M': -1.1e6, '1200': 1200 }, ['K', 'K1', '1KK', '1MK']],
  ['de', compact, { '1,2 Mio.': 1.2e6, '1,2 mio': 1.2e6 }, ['1,2 Mi']],
  ['bn', compact, { '৫.৬ কো': 5.6e7 }, []],
  ['ur', { numberingSystem: 'arab' }, { '١,٢٣٤،٥': 1234.5 }, []],
  ['ja', compact, { '1.2万': 12000 }, ['1万2']],
  ['it', { ...compact, compactDisplay: 'long' }, { mille: 1000, '-mille': -1000 }, []],
  ['fr', unit('kilogram', compact), { '12 k kg': 12000, '12 kg': 12, '12 M': 12e6 }, ['12 k']],
  ['en', unit('meter', compact), { '5 m': 5, '5M': 5e6, '5M m': 5e6 }, ['5 mm']],
  ['en', money('MMK', { ...compact, currencyDisplay: 'narrowSymbol' }), { K5: 5, K5K: 5000 }, ['5K']],
  // Intl shows 2 and -2 by the same dual, unless the format shows no signs.
  ['ar', unit('day', { ...long, signDisplay: 'never' }), { يوم: 1, يومان: 2 }, []],
  ['ar', unit('day', long), { '3 أيام': 3, '2': 2 }, ['يومان']],
]

describe.each(SPELLINGS)('%s %j', (locale, options, values, refused) => {
  const subject = parser(locale, options)

  test('reads ordinary spellings', () => {
    for (const [text, value] of Object.entries(values)) expect.soft(subject.parse(text), text).toBe(value)
  })

  test('refuses what is unclear', () => {
    for (const text of refused) expect.soft(subject.parse(text), text).toBe(null)
  })
})

test.each([
  ['en', {}, '1,02', 102],
  ['en', {}, ',024', 24],
  ['en', {}, '1,,000.5', 1000.5],
  ['en', {}, ',', null],
  ['fr', {}, '1\u202f02', 102],
  ['de', money('EUR'), '1.2934,50 €', 12934.5],
  ['da', money('DKK'), '1.02 kr.', 102],
])('trusts the groups of edited text: %s %j %s', (locale, options, text, value) => {
  expect(parser(locale, options).parse(text, true)).toBe(value)
})

test.each([
  ['en', ',', true],
  ['en', '1，0', true],
  ['en', '1.5', false],
  ['de', '1.5', true],
  ['fr', ' ', true],
  ['fr', '1,5', false],
  ['de-CH', '’', true],
])('finds the group separator: %s "%s"', (locale, text, has) => {
  expect(parser(locale, { useGrouping: false }).hasGroupSeparator(text)).toBe(has)
})

test('samples once, and only when asked to read', () => {
  const format = new Intl.NumberFormat('en')
  const resolve = vi.spyOn(format, 'resolvedOptions')
  const subject = new NumberParser(format)
  expect(resolve).not.toHaveBeenCalled()
  subject.parse('1')
  subject.parse('2')
  expect(resolve).toHaveBeenCalledOnce()
})
