import { createFolding, foldLetter, foldText } from './foldText.js'

function foldingByCollation(locale: Intl.LocalesArgument) {
  const own = new Intl.Collator(locale, { sensitivity: 'base' })
  // English sorts by Unicode's default rules, so any difference from English is a rule of the locale's language.
  const usual = new Intl.Collator('en', { sensitivity: 'base' })
  const hasDotlessI = 'I'.toLocaleLowerCase(locale) === 'ı'

  return createFolding(
    (text) => text.toLocaleLowerCase(locale),
    (letter) => {
      if (letter === 'ı' && hasDotlessI) return letter
      const plain = foldLetter(letter)
      if (!own.compare(letter, plain) || usual.compare(letter, plain)) return plain
      // Only the mark that makes a different letter is kept: Vietnamese `ệ` is `ê` with a tone.
      const [base, ...marks] = letter.normalize('NFD')
      return (
        marks.map((mark) => (base + mark).normalize()).find((form) => !own.compare(letter, form)) ?? letter
      )
    },
  )
}

/** Returns the function that folds text for a search. Letters that the locale treats as distinct keep their accents. */
export function foldingForLocale(locale: Intl.LocalesArgument) {
  const fold = locale ? foldingByCollation(locale) : foldText
  return (text: string) => fold(text).trimEnd()
}
