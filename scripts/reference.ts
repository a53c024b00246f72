import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { loadApi } from './reference/api.js'
import { Glossary } from './reference/Glossary.js'
import { pageOf, titleOf } from './reference/pages.js'
import { createSections } from './reference/sections.js'

// Writes docs/reference/ from the types and JSDoc. With --check, fails if it is stale.

const FOLDER = new URL('../docs/reference/', import.meta.url)
const NOTE = '<!-- Made by `npm run docs` from the types and JSDoc. Edit those. -->'
const ABOUT_PARTS =
  'A part that renders an element also takes [`as`, `as-child`, `class-name` and `#render`](../composition.md), and any attribute or listener.'
const ABOUT_PARAMETERS =
  'A parameter of a composable may be [a value, a ref or a getter](../composables.md), unless it is a callback. The types of `useX` are `UseXParameters` and `UseXReturnValue`, and those of a part `XProps`.'

const api = loadApi()
const glossary = new Glossary(api)

const isRoot = (name: string) => name.endsWith('Root')

function familyPage(page: string) {
  const here = (names: string[]) => names.filter((name) => pageOf(name) === page)
  const [parts, composables, helpers] = [here(api.parts), here(api.composables), here(api.helpers)]
  const sections = createSections(api, glossary)
  return [
    `# ${titleOf(page)} reference`,
    parts.length ? `${ABOUT_PARTS} ${ABOUT_PARAMETERS}` : ABOUT_PARAMETERS,
    ...[...parts.filter(isRoot), ...parts.filter((name) => !isRoot(name))].flatMap(sections.part),
    ...composables.flatMap(sections.composable),
    ...helpers.flatMap(sections.helper),
  ]
}

const families = new Set([...api.parts, ...api.composables].map(pageOf))
const pages = new Map([...families].map((page) => [page, familyPage(page)]))
pages.set('types', [
  '# Types',
  'The types that the reference names, besides those of Vue, Floating UI and the platform. `Value`, `Item`, `Payload`, `Answer` and the like are type parameters, which are inferred from what you pass.',
  ...glossary.definitions(),
])

const files = new Map(
  [...pages].map(([page, blocks]) => [`${page}.md`, `${[NOTE, ...blocks].join('\n\n')}\n`]),
)

for (const name of new Set([...files.keys(), ...readdirSync(FOLDER)])) {
  const file = new URL(name, FOLDER)
  const text = files.get(name)
  if (text === (existsSync(file) ? readFileSync(file, 'utf8') : undefined)) continue
  if (process.argv.includes('--check'))
    throw new Error(`docs/reference/${name} is stale. Run \`npm run docs\`.`)
  if (text) writeFileSync(file, text)
  else rmSync(file)
}
