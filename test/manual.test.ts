// @vitest-environment node
// @module-tag slow
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { toString } from 'hast-util-to-string'
import * as Plinth from 'plinth-vue'
import { describe, expect, test } from 'vitest'
import { filesOf, importLines } from '../playground/plugins/demoFiles.js'
import { allFiles, blocksOf, childrenOf, isReference, levelOf, targetOf } from '../playground/plugins/docs.js'
import { readGroups } from '../playground/plugins/readGroups.js'
import { elementsOf, FAMILY_SLUGS, isDemoLink, PAGES } from './helpers/manual.js'

const read = (file) => readFileSync(file, 'utf8')
const elements = new Map(
  [...allFiles(), resolve('README.md'), resolve('CONTRIBUTING.md')].map((file) => [file, elementsOf(file)]),
)

const linksIn = (file) =>
  elements.get(file).flatMap(({ tagName, properties: { href, src } }) => {
    const target =
      (tagName === 'a' || tagName === 'img') && targetOf(file, { properties: { href: href ?? src } })
    return target ? [{ ...target, name: `${relative('.', file)}: ${href ?? src}` }] : []
  })

describe('links', () => {
  test('each leads to a file, and to a heading in it', () => {
    const links = [...elements.keys()].flatMap(linksIn)
    const isGood = ({ file, id }) =>
      id ? elements.get(file)?.some(({ properties }) => properties.id === id) : existsSync(file)
    expect(links.length).toBeGreaterThan(500)
    expect(links.filter((link) => !isGood(link)).map(({ name }) => name)).toEqual([])
  })

  test("the manual's stay within what the package ships", () => {
    const shipped = JSON.parse(read('package.json')).files.map((folder) => `${resolve(folder)}/`)
    const outside = allFiles()
      .flatMap(linksIn)
      .filter(({ file }) => !shipped.some((folder) => file.startsWith(folder)))
    expect(outside.map(({ name }) => name)).toEqual([])
  })

  test('the start page lists every other page once', () => {
    const listed = readGroups().flatMap(({ pages }) => pages.map(({ to }) => to))
    expect(['/', ...listed].sort()).toEqual(['/tracker', ...PAGES.map(({ route }) => route)].sort())
  })

  test('the README lists every family', () => {
    const linked = linksIn(resolve('README.md')).map(({ file }) => file)
    expect(FAMILY_SLUGS.filter((slug) => !linked.includes(resolve(`docs/${slug}.md`)))).toEqual([])
  })
})

test('there is a page for each of the 49 families, the list, the virtualizer and the badge', () => {
  expect(FAMILY_SLUGS).toHaveLength(52)
})

test.each(FAMILY_SLUGS)('%s has a demo first, then its anatomy, examples, keys and reference', (slug) => {
  const [title, summary, demo, ...rest] = blocksOf(resolve(`docs/${slug}.md`))
  expect([title.tagName, summary.tagName, isDemoLink(demo.children[0])]).toEqual(['h1', 'p', true])
  const sections = rest.filter((block) => levelOf(block) === 2).map(toString)
  expect(sections.filter((name) => name !== 'Limits')).toEqual(['Anatomy', 'Examples', 'Keys', 'Reference'])
  expect(rest.at(-1).children.map(({ properties }) => properties?.href)).toEqual([`reference/${slug}.md`])
})

describe('the reference', () => {
  const pages = allFiles().filter(isReference)
  const headings = pages.flatMap((file) => elements.get(file).filter(levelOf).map(toString))

  test('has every export but the namespaces', () => {
    const names = Object.keys(Plinth).filter((name) => !Plinth[name].Root)
    expect(names.filter((name) => !headings.includes(name))).toEqual([])
  })

  test('defines each type that it names', () => {
    const FOREIGN =
      /^(Readonly|Ref|MaybeRef(OrGetter)?|Component\w*|VNode\w*|\w*HTMLAttribute\w+|NativeElements|Boundary|Padding|Dimensions|Intl|LocalesArgument|(Number|DateTime)FormatOptions|(HTML)?Element|\w*Event|Promise(Like)?|AbortSignal|File|Iterable|PropertyKey|Record|Pick|Omit|Partial|Exclude|NoInfer|NonNullable)$/
    const PARAMETERS =
      /^(Value|Values|Item|Key|Entry|Payload|Answer|Data|Multiple|Mode|Model|State|External|Reason|Own|Output)$/
    const isDefined = (name) =>
      FOREIGN.test(name) ||
      PARAMETERS.test(name) ||
      headings.includes(name) ||
      headings.includes(name.replace(/^Use(\w+)ReturnValue$/, 'use$1'))

    const types = pages
      .flatMap((file) => elements.get(file))
      .filter(({ tagName }) => tagName === 'tbody')
      .flatMap(childrenOf)
      .map((row) => toString(childrenOf(row)[1]))
    const names = new Set(types.flatMap((type) => type.match(/(?<![\w'])[A-Z]\w+(?!\w*\??:)/g) ?? []))
    expect(names).toContain('AnyTag')
    expect([...names].filter((name) => !isDefined(name))).toEqual([])
    expect(types.filter((type) => type.includes("['"))).toEqual([])
  })
})

describe('demos', () => {
  const FOLDER = 'playground/demos'
  const files = readdirSync(FOLDER, { recursive: true })
  const demos = files.filter((file) => /\/.*\.vue$/.test(file))

  test('each is on one page', () => {
    expect(PAGES.flatMap((page) => page.demos).sort()).toEqual(demos.sort())
  })

  const classesIn = (css) =>
    [...css.replace(/\/\*.*?\*\//gs, '').matchAll(/\.([a-z][\w-]*)(?=[^;{}]*\{)/gi)].map(([, name]) => name)
  const stylesOf = (file) =>
    file.endsWith('.css') ? read(file) : (read(file).match(/<style.*<\/style>/s)?.[0] ?? '')
  const sharedClasses = new Set(
    files.filter((file) => file.endsWith('.css')).flatMap((file) => classesIn(read(join(FOLDER, file)))),
  )

  // On the site, another demo may have loaded a stylesheet that a copy would lack.
  test('each brings the theme, and the styles of its classes', () => {
    const lacking = demos.flatMap((demo) => {
      const own = filesOf(join(FOLDER, demo))
      const styled = own.map(stylesOf).flatMap(classesIn)
      const used = own.flatMap((file) =>
        [...read(file).matchAll(/\sclass="([^"]*)"/g)].flatMap(([, list]) => list.split(/\s+/)),
      )
      return [
        ...(own.includes(join(FOLDER, 'theme.css')) ? [] : ['theme.css']),
        ...used.filter((name) => sharedClasses.has(name) && !styled.includes(name)),
      ].map((name) => `${demo}: ${name}`)
    })
    expect(sharedClasses).toContain('demo-popup')
    expect(lacking).toEqual([])
  })

  test("the classes that they share cannot clash with an app's own", () => {
    // `dark` is the app's, and the classes of `SwitchUnstyled` are Plinth's.
    expect([...sharedClasses].filter((name) => !/^(demo-|Mui|dark$)/.test(name))).toEqual([])
  })

  test('imports are found over many lines, and no further', () => {
    const code = "<script setup>\nimport {\n  A,\n} from 'a'\nimport './a.css'\n\nconst text = 'b'\n</script>"
    expect(importLines(code)).toEqual([1, 5])
    expect(importLines('.popup {}')).toBeUndefined()
  })
})
