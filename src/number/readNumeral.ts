import type { Symbols } from './learnSymbols.js'

/**
 * Separators that are accepted in any locale. The escapes are the Arabic comma, decimal mark and thousands separator.
 */
const DECIMALS = '.,\u060c\u066b'
const GROUPS = ".,' \u060c\u066c"
/** Digits in groups of three, or, as in India, in groups of two before the last three. */
const GROUPED = /^(\d{1,3}(,\d{3})+|\d\d?(,\d\d)+,\d{3})$/

/** Removes the group separators from a whole number. Returns `undefined` if they are mixed or misplaced. */
function ungroup(text: string, { group, minimumDigits }: Symbols) {
  const [separator] = text.match(/\D/) ?? []
  if (!separator) return text
  const groups = text.split(separator)
  const digits = groups.join('')
  // `0,123` is a fraction, unless the format itself pads numbers with zeros to that length.
  const isFraction = text[0] === '0' && digits.length !== minimumDigits
  const canGroup = (GROUPS + group).includes(separator) && !/\D/.test(digits)
  return canGroup && !isFraction && GROUPED.test(groups.join()) ? digits : undefined
}

/** Rewrites digits and separators as a JavaScript number, such as `1234.5`. */
function readMantissa(text: string, symbols: Symbols, hasExponent: boolean) {
  const { group, decimal, minimumDigits } = symbols
  const asWhole = ungroup(text, symbols)
  const [, before = '', mark, fraction] = text.match(/^(.*)(\D)(\d*)$/) ?? []
  if (!mark || !(DECIMALS + decimal).includes(mark) || before.includes(mark)) return asWhole
  const whole = ungroup(before, symbols)
  const asFraction = whole === undefined ? whole : `${whole}.${fraction}`
  if (!asWhole || mark === decimal) return asFraction
  // `1.234` could be a whole number or a fraction, so the locale decides. Before an exponent, digits are grouped only
  // if the format pads them with zeros.
  return mark === group && (!hasExponent || minimumDigits > 3) ? asWhole : undefined
}

/** The value of a number with no sign or affix, times ten to the power of `shift`. */
export function readNumeral(text: string, symbols: Symbols, shift: number, trustsGroups: boolean) {
  const plain = (trustsGroups ? text.replaceAll(symbols.group, '') : text).replace(symbols.exponent, 'e')
  const [, written = plain, exponent] = plain.match(/^(.*)(?:e|×10\^)([-+]?\d+)$/i) ?? []
  const mantissa = readMantissa(written, symbols, !!exponent)
  if (!mantissa) return
  // Shifting the decimal point in the text is exact. Arithmetic is not: 1.1 / 100 is not 0.011.
  const value = Number(`${mantissa}e${Number(exponent ?? 0) + shift}`)
  const isTooSmall = value === 0 && /[1-9]/.test(written)
  return Number.isFinite(value) && !isTooSmall ? value : undefined
}
