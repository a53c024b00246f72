import { expect, test } from 'vitest'
import { latinDigits } from './latinDigits.js'

test('reads the digits of every numbering system', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    if (numberingSystem === 'hanidec') continue
    const shown = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890)
    expect(latinDigits(shown), numberingSystem).toBe('1234567890')
  }
})

test('changes nothing else', () => {
  expect(latinDigits('Ａ٣ ²½Ⅳ①一－😀')).toBe('Ａ3 ²½Ⅳ①一－😀')
})
