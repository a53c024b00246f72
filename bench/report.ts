import { libraryNamed } from './libraries.js'

/** What was measured, by the names in `FIGURES`. */
export type Figures = Record<string, number>

/** Each figure's label, and its target: a share of the best peer's, or for a size, kB. */
const FIGURES: Record<string, [label: string, share?: number, kB?: number]> = {
  mount: ['Mount N rows, each with a closed menu, ms', 0.7],
  heap: ['Heap for each row, kB', 0.75],
  cycle: ['Open and close one of them (10 items), ms', 0.85],
  open: ['Open a menu of N items, ms', 0.7],
  arrow: ['One arrow key in it, ms', 0.75],
  arrowScript: ['Of which script, ms'],
  cards: ['Mount N closed preview cards, ms', 0.7],
  server: ['Render N rows on a server, ms'],
  menuSize: ["The menu's five parts, kB gzip", undefined, 21],
  cardSize: ["The card's four parts, kB gzip", undefined, 16],
  dialogSize: ["The dialog's six parts, kB gzip", undefined, 9],
  tooltipSize: ["The tooltip's four parts, kB gzip", undefined, 16],
  checkboxSize: ['A checkbox and its indicator, kB gzip', undefined, 6],
  selectSize: ["The select's seven parts, kB gzip", undefined, 24],
  comboboxSize: ["The combobox's six parts, kB gzip", undefined, 26],
}

const format = (value?: number) =>
  value === undefined ? '' : value.toFixed(value < 1 ? 2 : value < 30 ? 1 : 0)

/** A Markdown table of `results[library][figure]`. */
export function report(results: Record<string, Figures>, size: number) {
  const names = Object.keys(results)
  const peers = names.filter((name) => libraryNamed(name).isPeer)
  const head = [
    'Case',
    ...names.map((name) => libraryNamed(name).label),
    ...(peers.length ? ['Plinth ÷ best peer', 'Target'] : []),
  ]
  const rows = [head, head.map((_, column) => (column ? '--:' : '---'))]

  for (const [figure, [label, share, kB]] of Object.entries(FIGURES)) {
    const valueOf = (name: string) => results[name]?.[figure]
    if (names.every((name) => valueOf(name) === undefined)) continue
    const row = [label.replace('N', size.toLocaleString('en')), ...names.map((name) => format(valueOf(name)))]
    if (peers.length) {
      const own = valueOf('plinth') ?? NaN
      const ratio = own / Math.min(...peers.map((name) => valueOf(name) ?? Infinity))
      const verdict = (target: string, isMet: boolean) => `${target}${isMet ? '' : ', missed'}`
      row.push(
        ratio ? `${ratio.toFixed(2)}×` : '',
        share ? verdict(`${share}×`, ratio <= share) : kB ? verdict(`${kB} kB`, own <= kB) : '',
      )
    }
    rows.push(row)
  }
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n')
}
