import type { TagsInputOptions } from './useTagsInput.types.js'

/** A column or a row that is pasted from a spreadsheet has these between its cells. */
const CELL_BREAKS = ['\n', '\r', '\t']

export const delimitersOf = ({ delimiters = ',' }: TagsInputOptions) => [delimiters].flat().filter(Boolean)

/** The pieces of a text between its delimiters, as they were typed. */
export const splitTags = (text: string, options: TagsInputOptions) =>
  [...delimitersOf(options), ...CELL_BREAKS].reduce(
    (pieces, delimiter) => pieces.flatMap((piece) => piece.split(delimiter)),
    [text],
  )

/** Puts texts back into one, for an input. */
export function joinTags(texts: string[], options: TagsInputOptions) {
  const [delimiter = ' '] = delimitersOf(options).filter((each) => !CELL_BREAKS.includes(each))
  return texts.join(delimiter.trim() ? `${delimiter} ` : delimiter)
}
