import type { Symbols } from './learnSymbols.js'

/** Separators that are read in any locale. The escapes are the Arabic comma, decimal and thousands signs. */
const DECIMALS = '.,\u060c\u066b'
const GROUPS = ".,' \u060c\u066c"
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^(\d{1,3}(,\d{3})+|\d\d?(,\d\d)+,\d{3})$/

/** The digits of a whole number, if it has no separator or one kind in the right places. */
function ungroup(text: string, { group, minimumDigits }: Symbols) {
  const [separator] = text.match(/\D/) ?? []
  if (!separator) return text
  const groups = text.split(separator)
  const digits = groups.join('')
  // `0,123` is a fraction, unless the format itself pads to that length.
  const isFraction = text[0] === '0' && digits.length !== minimumDigits
  const canGroup = (GROUPS + group).includes(separator) && !/\D/.test(digits)
  return canGroup && !isFraction && GROUPED.test(groups.join()) ? digits : undefined
}

/** Digits and separators as JavaScript writes them. */
function readMantissa(text: string, symbols: Symbols, hasExponent: boolean) {
  const { group, decimal, minimumDigits } = symbols
  const asWhole = ungroup(text, symbols)
  const [, before = '', mark, fraction] = text.match(/^(.*)(\D)(\d*)$/) ?? []
  if (!mark || !(DECIMALS + decimal).includes(mark) || before.includes(mark)) return asWhole
  const whole = ungroup(before, symbols)
  const asFraction = whole === undefined ? whole : `${whole}.${fraction}`
  if (!asWhole || mark === decimal) return asFraction
  // `1.234` reads both ways, so only the locale can tell. Only padding groups digits before an exponent.
  return mark === group && (!hasExponent || minimumDigits > 3) ? asWhole : undefined
}

/** The value of a number with no sign or affix, times ten to the power of `shift`. */
export function readNumeral(text: string, symbols: Symbols, shift: number, trustsGroups: boolean) {
  const plain = (trustsGroups ? text.replaceAll(symbols.group, '') : text).replace(symbols.exponent, 'e')
  const [, written = plain, exponent] = plain.match(/^(.*)(?:e|×10\^)([-+]?\d+)$/i) ?? []
  const mantissa = readMantissa(written, symbols, !!exponent)
  if (!mantissa) return
  // Moving the point in the text is exact, where 1.1 / 100 is not 0.011.
  const value = Number(`${mantissa}e${Number(exponent ?? 0) + shift}`)
  const isTooSmall = value === 0 && /[1-9]/.test(written)
  return Number.isFinite(value) && !isTooSmall ? value : undefined
}
