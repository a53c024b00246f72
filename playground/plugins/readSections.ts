import type { Element } from 'hast'
import { toString } from 'hast-util-to-string'
import type { Section } from '../manual.types.js'
import { blocksOf, childrenOf, DEMO_LABEL, isReference, levelOf, routeOf } from './docs.js'

function textOf(file: string, block: Element) {
  if (block.tagName === 'pre') return ''
  if (block.tagName !== 'table') return toString(block).replace(new RegExp(`^${DEMO_LABEL}`), '')
  const rows = childrenOf(childrenOf(block).at(-1)!).map(childrenOf)
  // Only the names in reference tables are indexed. Many parts have the same descriptions, which would crowd out
  // results from the manual.
  return (isReference(file) ? rows.map(([name]) => name!) : rows.flat()).map(toString).join(' · ')
}

/** The text of a Markdown file, cut at its headings, for searching. */
export function readSections(file: string) {
  const sections: Section[] = []
  let page = ''
  for (const block of blocksOf(file)) {
    const level = levelOf(block)
    if (level === 1) page = toString(block)
    if (level) {
      const to = routeOf(file, level > 1 ? String(block.properties.id) : undefined)
      sections.push({ to, page, heading: toString(block), text: '', isReference: isReference(file) })
    } else {
      const section = sections.at(-1)!
      section.text = `${section.text} ${textOf(file, block)}`.replace(/\s+/g, ' ').trim()
    }
  }
  // Skip sections without text of their own, such as the heading over an included reference or over examples.
  return sections.filter(({ text, to }) => text && !to.endsWith('#reference'))
}
