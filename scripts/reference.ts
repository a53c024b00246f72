import { readFileSync, writeFileSync } from 'node:fs'
import { loadApi, type Member } from './api.js'

// Writes docs/reference/ from the types and JSDoc. With --check, fails if it is stale.

const api = loadApi()
const names = [...api.exports.keys()].sort()

const code = (text?: string) => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '')
const kebab = (name: string) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

function table(head: string[], rows: string[][]) {
  if (!rows.length) return []
  return [[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')]
}

function described(owner: string, members: Member[]) {
  const bare = members.find(({ doc }) => !doc)
  if (bare) throw new Error(`${owner}: \`${bare.name}\` has no JSDoc.`)
  return members
}

type Spelling = (name: string) => string

const inputs = (kind: string, members: Member[], spell: Spelling = String) =>
  table(
    [kind, 'Type', 'Default', ''],
    members.map(({ name, type, initial, isRequired, doc }) => [
      code(spell(name)),
      code(type),
      isRequired ? 'required' : code(initial),
      doc,
    ]),
  )

const outputs = (kind: string, members: Member[], spell: Spelling = String) =>
  table(
    [kind, 'Type', ''],
    members.map(({ name, type, doc }) => [code(spell(name)), code(type), doc]),
  )

function component(name: string) {
  const symbol = api.exportOf(name)
  const members = described(name, api.membersOfExport(`${symbol.name}Props`))
  const isEvent = (member: Member) => /^on[A-Z]/.test(member.name)
  const tag = api.tagOf(symbol)
  function listed(label: string, kind: string) {
    const names = api.tagsOf(symbol, kind).flatMap((text) => text.split(/\s+/))
    return names.length ? [`${label}: ${names.map(code).join(', ')}.`] : []
  }

  return [
    `## ${name}`,
    api.docOf(symbol) + (tag ? ` Renders \`<${tag}>\`.` : ''),
    ...inputs(
      'Prop',
      members.filter((member) => !isEvent(member)),
      kebab,
    ),
    ...outputs(
      'Event',
      members.filter(isEvent),
      (event) => `@${kebab(event.slice(2)).replace('model-value', 'modelValue')}`,
    ),
    ...outputs('Slot prop', described(name, api.slotStateOf(symbol))),
    ...listed('Data attributes', 'attributes'),
    ...listed('CSS variables', 'variables'),
  ]
}

function composable(name: string) {
  const type = `U${name.slice(1)}`
  // `useRender` returns a function, which has no members to list.
  const returned = described(name, api.membersOfExport(`${type}ReturnValue`))
  return [
    `## ${name}`,
    api.docOf(api.exportOf(name)),
    ...inputs(code(`${type}Parameters`), described(name, api.membersOfExport(`${type}Parameters`))),
    ...outputs(code(`${type}ReturnValue`), returned),
  ]
}

const NOTE = '<!-- Made by `npm run docs` from the types and JSDoc. Edit those. -->'

const pages = {
  components: [
    '# Components',
    'Every part that renders an element also takes `as`, `as-child`, `class-name` and any attribute or listener. Its default slot gets the slot props below, and its `#render` slot gets them as `state`, beside `props`. See [Composition](../composition.md).',
    ...names
      .filter((name) => api.exports.has(`${api.exportOf(name).name}Props`) && /^[A-Z]/.test(name))
      .flatMap(component),
  ],
  composables: [
    '# Composables',
    'Each parameter that is not a callback may be a value, a ref or a getter. See [Composables](../composables.md).',
    ...names
      .filter((name) => api.exports.has(`U${name.slice(1)}Parameters`) && name.startsWith('use'))
      .flatMap(composable),
  ],
}

for (const [name, blocks] of Object.entries(pages)) {
  const file = new URL(`../docs/reference/${name}.md`, import.meta.url)
  const text = `${[NOTE, ...blocks].join('\n\n')}\n`
  if (!process.argv.includes('--check')) writeFileSync(file, text)
  else if (readFileSync(file, 'utf8') !== text)
    throw new Error(`docs/reference/${name}.md is stale. Run \`npm run docs\`.`)
}
