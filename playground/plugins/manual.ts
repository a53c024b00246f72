import { relative, resolve } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import { allFiles, DOCS, isIncluded, routeOf, START } from './docs.js'
import { readGroups } from './readGroups.js'
import { readOtherNames } from './readOtherNames.js'
import { readPage } from './readPage.js'
import { readSections } from './readSections.js'

const INDEX = 'virtual:manual'
const SECTIONS = `${INDEX}/sections`
const PAGE = `${INDEX}/page/`

const json = JSON.stringify

function indexModule() {
  const loaders = allFiles()
    .filter((file) => !isIncluded(file))
    .map((file) => {
      const name = normalizePath(relative(DOCS, file)).replace(/\.md$/, '')
      return `${json(routeOf(file))}: () => import(${json(PAGE + name)})`
    })
  return `export const groups = ${json(readGroups())}\nexport const pages = { ${loaders} }`
}

function sectionsModule() {
  const otherNames = readOtherNames()
  const sections = allFiles()
    .flatMap(readSections)
    .map((section) => ({ ...section, otherNames: otherNames.get(section.to) }))
  return `export default ${json(sections)}`
}

/** Serves `docs/` as data: the list of pages, each page, and the text to search. See `virtual.d.ts`. */
export function manual(): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id.startsWith(INDEX) ? `\0${id}` : undefined),
    async load(resolved) {
      if (!resolved.startsWith(`\0${INDEX}`)) return
      const id = resolved.slice(1)
      const watch = (files: Iterable<string>) => [...files].forEach((file) => this.addWatchFile(file))

      if (id === INDEX) {
        watch([START])
        return indexModule()
      }
      if (id === SECTIONS) {
        watch(allFiles())
        return sectionsModule()
      }
      const { page, files } = await readPage(resolve(DOCS, `${id.slice(PAGE.length)}.md`))
      watch(files)
      return `export default ${json(page)}`
    },
  }
}
