import type { Member } from './api.js'

export const code = (text?: string) => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '')

export const kebab = (name: string) =>
  name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()

export const linkTo = (name: string, page = '') => `[${code(name)}](${page}#${name.toLowerCase()})`

/** `Label: a, b.` as a paragraph, or no paragraph for an empty list. */
export const listed = (label: string, items: string[]) =>
  items.length ? [`${label}: ${items.join(', ')}.`] : []

function table(head: string[], rows: string[][]) {
  if (!rows.length) return []
  return [[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')]
}

type Spelling = (name: string) => string

export const inputs = (kind: string, members: Member[], spell: Spelling = String) =>
  table(
    [kind, 'Type', 'Default', 'Description'],
    members.map(({ name, type, initial, isRequired, doc }) => [
      code(spell(name)),
      code(type.text),
      isRequired ? 'required' : code(initial),
      doc,
    ]),
  )

export const outputs = (kind: string, members: Member[], spell: Spelling = String) =>
  table(
    [kind, 'Type', 'Description'],
    members.map(({ name, type, doc }) => [code(spell(name)), code(type.text), doc]),
  )
