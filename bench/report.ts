import { libraryNamed } from './libraries.js'

export interface Row {
  label: string
  /** The target: the highest value for Plinth's figure, as a fraction of the best peer's. */
  share?: number
  /** The measured value for each library. */
  values: Record<string, number>
}

export const format = (value?: number) =>
  value === undefined ? '' : value.toFixed(value < 1 ? 2 : value < 50 ? 1 : 0)

/** A Markdown table, whose first column is text. */
export const table = (head: string[], rows: string[][]) =>
  [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n')

/** Each library's figures, and how Plinth's compare with the best peer's. */
export function comparison(names: string[], rows: Row[]) {
  const peers = names.filter((name) => libraryNamed(name).isPeer)

  function verdict({ share, values }: Row) {
    const ratio = (values.plinth ?? NaN) / Math.min(...peers.map((name) => values[name] ?? Infinity))
    if (!ratio) return ['', '']
    return [`${ratio.toFixed(2)}×`, share ? `${share}×${ratio <= share ? '' : ', missed'}` : '']
  }

  return table(
    [
      'Case',
      ...names.map((name) => libraryNamed(name).label),
      ...(peers.length ? ['Plinth ÷ best peer', 'Target'] : []),
    ],
    rows.map((row) => [
      row.label,
      ...names.map((name) => format(row.values[name])),
      ...(peers.length ? verdict(row) : []),
    ]),
  )
}
