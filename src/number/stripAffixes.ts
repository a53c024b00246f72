import type { Affixes, Word } from './learnAffixes.js'

const ONLY_SIGNS = /^[-+() ]*$/

/** The text without a word that stands at one end, where signs do not count. */
function stripWord(text: string, word: string, isPrefix: boolean) {
  const index = isPrefix ? text.indexOf(word) : text.lastIndexOf(word)
  const before = text.slice(0, index)
  const after = text.slice(index + word.length)
  // The dot of `Rs.5` may end the word or start the number.
  const isUnclear = isPrefix && after[0] === '.' && /\p{L}$/u.test(word)
  return index >= 0 && !isUnclear && ONLY_SIGNS.test(isPrefix ? before : after) ? before + after : undefined
}

/** Each way to take a format's affixes off the text: what is left, and the power of ten that they stood for. */
export function stripAffixes(text: string, { labels, scales }: Affixes, fold: (text: string) => string) {
  function strip(start: string | undefined, words: Word[], canSwapSides: boolean) {
    return words.reduce((rest, { text, isPrefix }) => {
      const from = (side: boolean) => rest && stripWord(rest, fold(text), side)
      return from(isPrefix) ?? (canSwapSides ? from(!isPrefix) : undefined)
    }, start)
  }
  // The `k` of `12 k` is no thousand where it may be what is left of `12 kg`.
  const isPartOfLabel = (part: Word) =>
    labels.some(({ words }) =>
      words.some((word) => word.isPrefix === part.isPrefix && fold(word.text).includes(fold(part.text))),
    )

  return labels.flatMap((label) => {
    const unlabelled = strip(fold(text), label.words, true)
    return scales.flatMap(({ words, shift }) => {
      const rest = strip(unlabelled, words, false)
      return rest && (label.words.length || !words.some(isPartOfLabel)) ? { rest, shift } : []
    })
  })
}
