import { createFolding, foldLetter, foldText } from './foldText.js'

function foldingByCollation(locale: Intl.LocalesArgument) {
  const own = new Intl.Collator(locale, { sensitivity: 'base' })
  // English sorts by Unicode's default rules, so where a locale differs from it, that is the language's own rule.
  const usual = new Intl.Collator('en', { sensitivity: 'base' })
  const hasDotlessI = 'I'.toLocaleLowerCase(locale) === 'ı'

  return createFolding(
    (text) => text.toLocaleLowerCase(locale),
    (letter) => {
      if (letter === 'ı' && hasDotlessI) return letter
      const plain = foldLetter(letter)
      if (!own.compare(letter, plain) || usual.compare(letter, plain)) return plain
      // Only the mark that makes it another letter stays: Vietnamese `ệ` is `ê` with a tone.
      const [base, ...marks] = letter.normalize('NFD')
      return (
        marks.map((mark) => (base + mark).normalize()).find((form) => !own.compare(letter, form)) ?? letter
      )
    },
  )
}

/** The function that makes text as a search compares it. A locale keeps the letters that it counts as its own. */
export function foldingForLocale(locale: Intl.LocalesArgument) {
  const fold = locale ? foldingByCollation(locale) : foldText
  return (text: string) => fold(text).trimEnd()
}
