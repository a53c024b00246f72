import type { DateLocale } from '../DateLocale.js'
import { toDateTime } from '../iso.js'
import type { Scale } from '../Scale.js'
import { PIECES, type Piece } from './stepping.js'

/** Where a piece is in a text. */
export interface Span {
  piece: Piece
  start: number
  end: number
}

export function spansOf(parts: { type: string; value: string }[]) {
  let end = 0
  return parts.flatMap(({ type, value }): Span[] => {
    const [piece, start] = [PIECES[type], end]
    end += value.length
    return piece ? [{ piece, start, end }] : []
  })
}

/** The piece that a caret is in or next to. Between two pieces, it is the one that follows. */
export const pieceAt = (spans: Span[], caret: number) =>
  (spans.find(({ end }) => caret <= end) ?? spans.at(-1))?.piece

interface Reader {
  scale: Scale
  locale: DateLocale
  parse(text: string): string
}

const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const

function fieldsOf({ scale, locale }: Reader, value: string) {
  const { year, month, day } = locale.dateOf(scale.dayOf(value))
  const { hour, minute, second } = toDateTime(scale.toWall(value))
  return { year, month, day, hour, minute, second }
}

/**
 * The piece at the caret in text as the user typed it, whose fields may be in any of several forms. It changes the digit
 * at the caret, and sees which field of the value changes.
 */
export function typedPieceAt(reader: Reader, text: string, caret: number): Piece | undefined {
  const before = fieldsOf(reader, reader.parse(text))
  const at = [caret - 1, caret].find((index) => /\p{Nd}/u.test(text[index] ?? ''))
  if (at === undefined)
    return reader.scale.hasTime && !/\p{Nd}/u.test(text.slice(caret)) ? 'dayPeriod' : undefined

  for (const digit of '012') {
    const changed = reader.parse(text.slice(0, at) + digit + text.slice(at + 1))
    const after = changed ? fieldsOf(reader, changed) : before
    const field = FIELDS.find((name) => after[name] !== before[name])
    if (field) return field
  }
}
