import { foldSigns } from './foldSigns.js'

export interface Word {
  text: string
  isPrefix: boolean
}

/** Words that appear together around a number, and the power of ten that they mean. */
interface Affix {
  words: Word[]
  shift: number
}

export type Affixes = ReturnType<typeof learnAffixes>

/** Sample numbers that cover every plural form of every language. */
const COUNTS = [0, 1, 2, 3, 6, 7, 11, 20, 21, 100, 101, 1e6, 0.1, 1.11, 1.2, 1.5]
/** Japanese has the largest compact word, from 1e16. */
const LARGEST_POWER = 17

/** The words in the parts of these types, ordered from the outside of the text towards the number. */
function findWords(parts: Intl.NumberFormatPart[], types: RegExp): Word[] {
  const start = parts.findIndex((part) => part.type === 'integer')
  const pick = (side: Intl.NumberFormatPart[], isPrefix: boolean) =>
    side
      .filter((part) => types.test(part.type))
      .map((part) => ({ text: foldSigns(part.value).trim(), isPrefix }))
      .filter((word) => word.text)
  return [...pick(parts.slice(0, start), true), ...pick(parts.slice(start).reverse(), false)]
}

/** Formats sample numbers to find the words that a format writes around a number, or instead of one. */
export function learnAffixes(options: Intl.ResolvedNumberFormatOptions) {
  // Override two settings: the format's own rounding would hide plural forms, and accounting parentheses would be
  // mistaken for words.
  const sampler = new Intl.NumberFormat(options.locale, {
    ...options,
    currencySign: 'standard',
    roundingIncrement: 1,
    roundingPriority: 'auto',
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 3,
  })
  /** Currencies, units and percent signs. */
  const labels = new Map<string, Affix>()
  /** The words of compact notation. */
  const scales = new Map<string, Affix>()
  /** The value of each text that has no digits, such as `mille`. It is `null` if the text can mean two values. */
  const spelledOut = new Map<string, number | null>()
  const add = (affixes: Map<string, Affix>, words: Word[], shift: number) =>
    affixes.set(JSON.stringify([words, shift]), { words, shift })

  function learn(value: number) {
    const parts = sampler.formatToParts(value)
    const join = (types: RegExp) =>
      foldSigns(parts.map((part) => (types.test(part.type) ? part.value : '')).join(''))
    const whole = join(/^integer/)
    if (whole) {
      const scale = findWords(parts, /compact/)
      const shown = Number(`${whole}.${join(/fraction/)}`)
      add(labels, findWords(parts, /currency|unit|percent|literal/), 0)
      add(scales, scale, scale.length ? Math.round(Math.log10(Math.abs(value) / shown)) : baseShift)
    } else if (value >= 0 || options.signDisplay !== 'never') {
      const text = join(/./).trim()
      spelledOut.set(text, spelledOut.has(text) && spelledOut.get(text) !== value ? null : value)
    }
  }

  const baseShift = options.style === 'percent' ? -2 : 0
  add(labels, [], 0)
  add(scales, [], baseShift)
  for (let power = 0; power <= (options.notation === 'standard' ? 0 : LARGEST_POWER); power++) {
    for (const count of COUNTS) {
      const value = Number(`${count}e${power + baseShift}`)
      learn(value)
      if (value) learn(-value)
    }
  }
  return { labels: [...labels.values()], scales: [...scales.values()], spelledOut }
}
