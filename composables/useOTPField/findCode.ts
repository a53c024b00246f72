import { foldSigns } from '../../src/number/foldSigns.js'
import { normalizeCode } from './normalizeCode.js'
import type { OTPFieldOptions } from './useOTPField.types.js'

type Fits = (text: string) => boolean

const LINKS = /https?:\/\/[!-~]+/g
/** A run of digits, including the separators used in a code, a date, a time, a price or a telephone number. */
const NUMBERS = /\d+(?:[-.,:/ ]\d+)*/g
/** A run of Latin letters and digits, with its dashes. */
const TERMS = /[\p{sc=Latin}\d]+(?:-[\p{sc=Latin}\d]+)*/gu
/** A run of any characters but spaces, without the punctuation of the sentence around it. */
const ANY_TERMS = /[^\s"'(](?:\S*[^\s"').,:;!?])?/gu

const isWord = (text: string) => /^\p{Lu}?\p{Ll}+[.,:!?]?$/u.test(text)

/**
 * Whether text looks like words, such as `6-digit` or `Hi Bob`. The groups of a code, in contrast, all have the same
 * length.
 */
function hasWords(text: string) {
  const groups = text.split(/[\s-]+/)
  return groups.some(isWord) && groups.some(({ length }) => length !== groups[0]!.length)
}

function numericCodes(text: string, fits: Fits) {
  return (text.match(NUMBERS) ?? []).flatMap((number) => {
    const isCode = (part: string) => !/[.,:/]/.test(part) && fits(part)
    if (isCode(number)) return number
    // A short number may follow a code, as in `123456 10 minutes`. Several long groups are parts of one number instead.
    const long = number.split(' ').filter((part) => /^\d{3,}$|^\d+-\d+$/.test(part))
    return long.length === 1 ? long.filter(isCode) : []
  })
}

/**
 * Finds codes that contain letters. A word can be as long as a code, so this prefers the terms that look least like
 * words.
 */
function letteredCodes(text: string, fits: Fits, pattern: RegExp) {
  const terms = [...text.matchAll(pattern)]
  const isPlain = (term: string) => hasWords(term) || term.split('-').every(isWord)
  // Adjacent terms that are not words may be the groups of one code, such as `AB1 2CD`.
  const spaced = text
    .replace(pattern, (term) => (isPlain(term) ? '\n' : term))
    .match(/[a-z\d]+(?: [a-z\d]+)+/gi)
  const codes = [...terms.map(([term]) => term), ...(spaced ?? [])].filter(
    (term) => !isPlain(term) && fits(term),
  )

  const withDigits = codes.filter((code) => /\d/.test(code))
  if (withDigits.length) return withDigits
  const followsColon = ({ 0: term, index }: RegExpExecArray) =>
    /: ?$/.test(text.slice(Math.max(index - 2, 0), index)) &&
    !/^ \p{L}/u.test(text.slice(index + term.length))
  return [...codes, ...terms.filter((term) => fits(term[0]) && followsColon(term)).map(([term]) => term)]
}

/**
 * Extracts the code from pasted text. If the text is only a code or the start of one, all of it is returned. If the
 * text is a message, the result is its one code of the right length, or an empty string if it has none or several.
 */
export function findCode(pasted: string, length: number, options: OTPFieldOptions) {
  const { validationType = 'numeric' } = options
  // A full-width comma or colon has no space after it. Add one, so that it still separates words after normalising.
  const text = (validationType === 'none' ? pasted : foldSigns(pasted.replace(/[，：]/g, '$& '))).trim()
  const codeOf = (part: string) => normalizeCode(part, options)

  const isOneRun = validationType === 'none' ? /^\S*$/.test(text) : /^[a-z\d]*$/i.test(text)
  const isMessage = validationType === 'numeric' ? /\p{L}{2}/u.test(text) : /\s/.test(text) && hasWords(text)
  if (!isMessage && (isOneRun || codeOf(text).length <= length)) return pasted

  const message = text.replace(LINKS, '\n')
  const fits = (part: string) =>
    codeOf(part).length === length && !(validationType === 'alpha' && /\d/.test(part))
  const found =
    validationType === 'numeric'
      ? numericCodes(message, fits)
      : letteredCodes(message, fits, validationType === 'none' ? ANY_TERMS : TERMS)
  return new Set(found.map((code) => codeOf(code).join(''))).size === 1 ? found[0]! : ''
}
