import { basename, join, relative } from 'node:path'
import type { Element, ElementContent } from 'hast'
import { toString } from 'hast-util-to-string'
import { normalizePath } from 'vite'
import type { Content, Page } from '../manual.types.js'
import {
  anchorOf,
  blocksOf,
  childrenOf,
  DEMO_LABEL,
  DOCS,
  hasRoute,
  isIncluded,
  isReference,
  levelOf,
  routeOf,
  targetOf,
} from './docs.js'
import { highlight } from './highlight.js'

const DEMOS = join(DOCS, '../playground/demos')

/**
 * Converts a Markdown file to a page of the site. Two kinds of link are expanded. A paragraph that starts with
 * `[Demo: …](….vue)` becomes that demo. A paragraph that is only a link to a family's reference becomes the text of
 * that reference.
 */
export async function readPage(start: string) {
  const files = new Set<string>()
  const page: Page = { title: '', headings: [], demos: [], content: [] }

  const convertAll = async (file: string, nodes: ElementContent[]) => {
    const content: Content[] = []
    // One at a time, as headings and demos are listed in their order.
    for (const node of nodes) content.push(...[await convert(file, node)].flat())
    return content
  }

  async function convert(file: string, node: ElementContent): Promise<Content | Content[]> {
    if (node.type !== 'element') return node.type === 'text' ? node.value : []
    const { tagName: tag, properties } = node

    if (levelOf(node)) return heading(file, node)
    if (tag === 'pre') return codeBlock(node)
    if (tag === 'img')
      return { kind: 'image', file: basename(String(properties.src)), alt: String(properties.alt) }

    const embedded = tag === 'p' && (await embed(file, node))
    if (embedded) return embedded

    const children = await convertAll(file, node.children)
    if (tag === 'table') return { kind: 'table', isReference: isReference(file), children }

    const target = tag === 'a' && targetOf(file, node)
    if (!target) return { kind: 'element', tag, attributes: properties, children }
    // The site has no page for a source file.
    return hasRoute(target.file) ? { kind: 'link', to: routeOf(target.file, target.id), children } : children
  }

  async function heading(file: string, node: Element): Promise<Content | Content[]> {
    if (isIncluded(file) && levelOf(node) === 1) return []
    const level = levelOf(node) + (isIncluded(file) ? 1 : 0)
    const id = anchorOf(file, String(node.properties.id))
    if (level === 1) page.title = toString(node)
    else page.headings.push({ id, level, text: toString(node) })
    return { kind: 'heading', level, id, children: await convertAll(file, node.children) }
  }

  async function embed(
    file: string,
    { children: [link, ...rest] }: Element,
  ): Promise<Content | Content[] | undefined> {
    if (link?.type !== 'element' || link.tagName !== 'a') return
    const target = targetOf(file, link)
    if (!target) return
    if (!rest.length && !target.id && isIncluded(target.file)) return read(target.file)
    if (!toString(link).startsWith(DEMO_LABEL)) return

    const path = normalizePath(relative(DEMOS, target.file))
    page.demos.push(path)
    const title = toString(link).slice(DEMO_LABEL.length)
    return { kind: 'demo', path, title, children: await convertAll(file, rest) }
  }

  function read(file: string) {
    files.add(file)
    return convertAll(file, blocksOf(file))
  }

  page.content = await read(start)
  return { page, files }
}

async function codeBlock(pre: Element): Promise<Content> {
  const language = String(childrenOf(pre)[0]?.properties.className ?? 'text').replace('language-', '')
  return { kind: 'code', code: await highlight(toString(pre), language) }
}
