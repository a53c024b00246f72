import type { Affixes, Word } from './learnAffixes.js'

const ONLY_SIGNS = /^[-+() ]*$/

/** Removes a word from the start or end of the text. Only signs may lie between the word and that end. */
function stripWord(text: string, word: string, isPrefix: boolean) {
  const index = isPrefix ? text.indexOf(word) : text.lastIndexOf(word)
  const before = text.slice(0, index)
  const after = text.slice(index + word.length)
  // In `Rs.5`, the dot could belong to the word or to the number.
  const isUnclear = isPrefix && after[0] === '.' && /\p{L}$/u.test(word)
  return index >= 0 && !isUnclear && ONLY_SIGNS.test(isPrefix ? before : after) ? before + after : undefined
}

/**
 * Lists every way to remove a format's affixes from the text, each with the remaining text and the power of ten that
 * the affixes meant.
 */
export function stripAffixes(text: string, { labels, scales }: Affixes, fold: (text: string) => string) {
  function strip(start: string | undefined, words: Word[], canSwapSides: boolean) {
    return words.reduce((rest, { text, isPrefix }) => {
      const from = (side: boolean) => rest && stripWord(rest, fold(text), side)
      return from(isPrefix) ?? (canSwapSides ? from(!isPrefix) : undefined)
    }, start)
  }
  // The `k` in `12 k` does not mean thousands if it could be the remains of `12 kg`.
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
