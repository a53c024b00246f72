import { toString } from 'hast-util-to-string'
import { blocksOf, childrenOf, routeOf, START, targetOf } from './docs.js'

const COLUMN = 'Also called'

/** What other libraries call each family, by its route. It is a column of the start page's tables. */
export function readOtherNames() {
  const names = new Map<string, string>()
  for (const table of blocksOf(START).filter(({ tagName }) => tagName === 'table')) {
    const [header = [], ...rows] = childrenOf(table).flatMap(childrenOf).map(childrenOf)
    const column = header.findIndex((cell) => toString(cell) === COLUMN)
    if (column < 0) continue
    for (const cells of rows) {
      const link = childrenOf(cells[0]!)[0]!
      names.set(routeOf(targetOf(START, link)!.file), toString(cells[column]!))
    }
  }
  return names
}
