import { libraries } from './libraries.js'

/** Each figure's label, and its target: a share of the best peer's, or for a size, kB. */
const FIGURES = {
  mount: ['Mount N rows, each with a closed menu, ms', 0.7],
  heap: ['Heap for each row, kB', 0.75],
  cycle: ['Open and close one of them (10 items), ms', 0.85],
  open: ['Open a menu of N items, ms', 0.7],
  arrow: ['One arrow key in it, ms', 0.75],
  arrowScript: ['Of which script, ms'],
  cards: ['Mount N closed preview cards, ms', 0.7],
  server: ['Render N rows on a server, ms'],
  menuSize: ["The menu's five parts, kB gzip", undefined, 18],
  cardSize: ["The card's four parts, kB gzip", undefined, 14],
}

const format = (value) => (value === undefined ? '' : value.toFixed(value < 1 ? 2 : value < 30 ? 1 : 0))

/** A Markdown table of `results[library][figure]`. */
export function report(results, size) {
  const names = Object.keys(results)
  const peers = names.filter((name) => libraries[name].isPeer)
  const rows = [
    [
      'Case',
      ...names.map((name) => libraries[name].label),
      ...(peers.length ? ['Plinth ÷ best peer', 'Target'] : []),
    ],
  ]
  rows.push(rows[0].map((_, column) => (column ? '--:' : '---')))

  for (const [figure, [label, share, kB]] of Object.entries(FIGURES)) {
    if (!names.some((name) => figure in results[name])) continue
    const row = [
      label.replace('N', size.toLocaleString('en')),
      ...names.map((name) => format(results[name][figure])),
    ]
    if (peers.length) {
      const own = results.plinth?.[figure]
      const ratio = own / Math.min(...peers.map((name) => results[name][figure] ?? Infinity))
      const verdict = (target, isMet) => `${target}${isMet ? '' : ', missed'}`
      row.push(
        ratio ? `${ratio.toFixed(2)}×` : '',
        share ? verdict(`${share}×`, ratio <= share) : kB ? verdict(`${kB} kB`, own <= kB) : '',
      )
    }
    rows.push(row)
  }
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n')
}
