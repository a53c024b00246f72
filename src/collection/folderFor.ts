import { foldText } from './foldText.js'

const NOT_ASCII = /[^ -~]/gu

const toHiragana = (letter: string) => String.fromCharCode(letter.charCodeAt(0) - 0x60)

/** What `foldText` leaves that a search should not mind: full and half widths, and the two kinds of kana. */
function foldForSearch(text: string) {
  if (text.search(NOT_ASCII) < 0) return foldText(text).trimEnd()
  return foldText(text.normalize('NFKC'))
    .replace(/[ァ-ヶ]/g, toHiragana)
    .trimEnd()
}

/** The function that makes text as a search compares it. A locale keeps the letters that it counts as its own. */
export function folderFor(locale: Intl.LocalesArgument) {
  if (!locale) return foldForSearch
  const collator = new Intl.Collator(locale, { sensitivity: 'base' })
  const letters = new Map<string, string>()

  function foldLetter(letter: string) {
    if (!letters.has(letter)) {
      const plain = foldForSearch(letter) || ' '
      letters.set(letter, collator.compare(letter, plain) ? letter : plain)
    }
    return letters.get(letter)!
  }
  return (text: string) =>
    text.normalize().toLocaleLowerCase(locale).replace(/\s+/g, ' ').trim().replace(NOT_ASCII, foldLetter)
}
