import { basename } from 'node:path'
import { toString } from 'hast-util-to-string'
import {
  allFiles,
  blocksOf,
  childrenOf,
  DEMO_LABEL,
  isIncluded,
  isReference,
  routeOf,
} from '../../playground/plugins/docs.js'

const descendantsOf = (node) => [node, ...childrenOf(node).flatMap(descendantsOf)]

/** A Markdown file's elements, at every depth, in reading order. */
export const elementsOf = (file) => blocksOf(file).flatMap(descendantsOf)

export const isDemoLink = (node) => node.tagName === 'a' && toString(node).startsWith(DEMO_LABEL)

/** The site's pages. */
export const PAGES = allFiles()
  .filter((file) => !isIncluded(file))
  .map((file) => ({
    route: routeOf(file),
    demos: isReference(file)
      ? []
      : elementsOf(file)
          .filter(isDemoLink)
          .map(({ properties }) => properties.href.replace('../playground/demos/', '')),
  }))

export const FAMILY_SLUGS = allFiles()
  .filter(isIncluded)
  .map((file) => basename(file, '.md'))
