import { latinDigits } from '../number/latinDigits.js'

/** For each plain form, the characters that readers treat as the same and that Unicode normalisation leaves alone. */
const VARIANTS: Record<string, string> = {
  ss: 'ß',
  ae: 'æ',
  oe: 'œ',
  th: 'þ',
  o: 'ø',
  l: 'ł',
  d: 'đð',
  h: 'ħ',
  i: 'ı',
  σ: 'ς',
  е: 'ё',
  "'": '‘’‚′ʻʼ׳',
  '"': '“”„«»״',
  '-': '‐‒–—−־',
  // Arabic and Persian keyboards have different letters for the same sounds.
  '\u0627': '\u0671',
  '\u064a': '\u0649\u06cc',
  '\u0643': '\u06a9',
  '\u0647': '\u0629\u06d5',
  // Five Hebrew letters have another form at the end of a word.
  '\u05db': '\u05da',
  '\u05de': '\u05dd',
  '\u05e0': '\u05df',
  '\u05e4': '\u05e3',
  '\u05e6': '\u05e5',
}

const NOT_ASCII = /\P{ASCII}/u
/** A letter with its marks, or one that may need folding. For speed, it skips common letters that never do. */
const LETTERS = /\P{M}\p{M}+|[^\p{ASCII}а-яぁ-ゖ一-鿿가-힣\u0627\u0628\u062a-\u063a\u0641-\u0648]/gu
/** Invisible characters, and the stroke that stretches an Arabic word. */
const UNREAD = /[\p{Default_Ignorable_Code_Point}\u0640]/gu
/** In these scripts people leave out the marks: accents, vowel points and hamza. */
const OPTIONAL_MARKS = /(^|[\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+/gu

const toHiragana = (letter: string) => String.fromCharCode(letter.charCodeAt(0) - 0x60)

const toPlain = (character: string) =>
  Object.keys(VARIANTS).find((plain) => VARIANTS[plain]!.includes(character)) ?? character

/** Folds one lower-case letter for comparison. Marks that make other letters (й, が) stay. */
export function foldLetter(letter: string) {
  return (
    latinDigits(letter)
      .replace(UNREAD, '')
      .normalize('NFD')
      .replace(OPTIONAL_MARKS, '$1')
      .normalize()
      // In Cyrillic, a separate acute accent only marks stress.
      .replace(/\u0301/g, '')
      .replace(/[ァ-ヶ]/g, toHiragana)
      .replace(/\P{ASCII}/gu, toPlain)
  )
}

/** How many folded letters are cached. Text from users could otherwise fill a server's memory. */
const MOST_LETTERS = 20_000

/** Makes a function that folds text for comparison. Each letter's result is cached, which keeps long lists fast. */
export function createFolding(toLowerCase: (text: string) => string, fold: (letter: string) => string) {
  const known = new Map<string, string>()

  function recall(letter: string) {
    let folded = known.get(letter)
    if (folded === undefined) {
      if (known.size >= MOST_LETTERS) known.clear()
      known.set(letter, (folded = fold(letter)))
    }
    return folded
  }

  return (text: string) => {
    // NFKC makes full and half widths, ligatures and `…` plain. It would split `´`, which people type for `'`.
    const lower = toLowerCase(NOT_ASCII.test(text) ? text.replaceAll('´', "'").normalize('NFKC') : text)
    const folded = NOT_ASCII.test(lower) ? lower.replace(LETTERS, recall) : lower
    return folded.replace(/\s{2,}|[^\S ]/g, ' ').trimStart()
  }
}

/** Folds text for comparison: it removes case, accents and extra spaces, and gives equivalent characters one form. */
export const foldText = /* @__PURE__ */ createFolding((text) => text.toLowerCase(), foldLetter)
