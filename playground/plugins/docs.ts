import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Element, Parent } from 'hast'
import rehypeSlug from 'rehype-slug'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'

export const DOCS = fileURLToPath(new URL('../../docs', import.meta.url))
export const START = join(DOCS, 'README.md')
const TRACKER = join(DOCS, '../playground/tracker/Tracker.vue')
const REFERENCE = join(DOCS, 'reference')

/** The prefix of the text of a link to a demo. */
export const DEMO_LABEL = 'Demo: '

// Headings get the ids that GitHub gives them, so one link works in both places.
const markdown = unified().use(remarkParse).use(remarkGfm).use(remarkRehype).use(rehypeSlug)

export const childrenOf = ({ children }: Parent) =>
  children.filter((child): child is Element => child.type === 'element')

/** The paragraphs, headings, tables and so on of a Markdown file. */
export const blocksOf = (file: string) =>
  childrenOf(markdown.runSync(markdown.parse(readFileSync(file, 'utf8'))))

export const levelOf = ({ tagName }: Element) => Number(tagName.match(/^h(\d)$/)?.[1] ?? 0)

export const isReference = (file: string) => dirname(file) === REFERENCE

const filesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name))

export const allFiles = () => [...filesIn(DOCS), ...filesIn(REFERENCE)]

/** A family's reference is shown at the end of the family's page, so it has no page of its own. */
export const isIncluded = (file: string) => isReference(file) && existsSync(join(DOCS, basename(file)))

/** A heading's id on the site. A part may have the name of a heading on the page that includes it. */
export const anchorOf = (file: string, id: string) => (isReference(file) ? `api-${id}` : id)

export const hasRoute = (file: string) => file.endsWith('.md') || file === TRACKER

export function routeOf(file: string, id?: string) {
  if (file === TRACKER) return '/tracker'
  const path = file === START ? '/' : `/${basename(file, '.md')}`
  if (id) return `${path}#${anchorOf(file, id)}`
  return isIncluded(file) ? `${path}#reference` : path
}

/** The file and the heading that a relative link in `from` leads to. */
export function targetOf(from: string, link: Element) {
  const href = String(link.properties.href)
  if (URL.canParse(href)) return
  const [path, id] = href.split('#')
  return { file: path ? join(dirname(from), path) : from, id }
}
