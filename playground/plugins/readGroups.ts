import type { Element } from 'hast'
import { toString } from 'hast-util-to-string'
import type { PageGroup } from '../manual.types.js'
import { blocksOf, childrenOf, levelOf, routeOf, START, targetOf } from './docs.js'

/** The links in a table's first column. */
function linksOf(table: Element) {
  const rows = childrenOf(table).flatMap(childrenOf)
  return rows.flatMap((row) => childrenOf(childrenOf(row)[0]!)).filter(({ tagName }) => tagName === 'a')
}

/** The site's navigation is the start page's tables of contents, each under its heading. */
export function readGroups() {
  const groups: PageGroup[] = []
  let title = ''
  for (const block of blocksOf(START)) {
    if (levelOf(block)) title = toString(block)
    if (block.tagName !== 'table') continue
    const pages = linksOf(block).map((link) => ({
      title: toString(link),
      to: routeOf(targetOf(START, link)!.file),
    }))
    groups.push({ title, pages })
  }
  return groups
}
