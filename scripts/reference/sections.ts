import { typeNameOf, type Api, type Member } from './api.js'
import type { Glossary } from './Glossary.js'
import { code, inputs, kebab, linkTo, listed, outputs } from './markdown.js'
import { pageOf } from './pages.js'

const isEvent = ({ name }: Member) => /^on[A-Z]/.test(name)
const eventName = (listener: string) => `@${kebab(listener.slice(2)).replace('model-value', 'modelValue')}`

/** Writes the sections of one page. Content that several sections share is written only once. */
export function createSections(api: Api, glossary: Glossary) {
  const slotOwners = new Map<string, string>()

  /** Options are shared among families. `@defaults name=value` on an export says where its own default differs. */
  function optionsOf(name: string, type: string) {
    const tags = api.tagsOf(api.exportOf(name), 'defaults')
    const defaults = new Map(tags.map((tag) => tag.split('=') as [string, string]))
    return api
      .membersOfType(api.exportOf(type))
      .map((member) => ({ ...member, initial: defaults.get(member.name) ?? member.initial }))
  }

  function slotProps(name: string, members: Member[]) {
    const table = outputs('Slot prop', members)
    const owner = slotOwners.get(String(table))
    if (owner && members.length > 1) return [`Its slot gets the same as that of ${linkTo(owner)}.`]
    if (!owner) slotOwners.set(String(table), name)
    return table
  }

  function part(name: string) {
    const symbol = api.exportOf(name)
    if (symbol.name !== name)
      return [`## ${name}`, `Another name for ${linkTo(symbol.name, `${pageOf(symbol.name)}.md`)}.`]

    const members = optionsOf(name, `${name}Props`)
    const state = api.slotStateOf(symbol)
    const tag = api.tagOf(symbol)
    const tagged = (kind: string) => api.tagsOf(symbol, kind).flatMap((text) => text.split(/\s+/).map(code))

    return [
      `## ${name}`,
      api.docOf(symbol) + (tag ? ` Renders \`<${tag}>\`.` : ''),
      ...inputs(
        'Prop',
        members.filter((member) => !isEvent(member)),
        kebab,
      ),
      ...outputs('Event', members.filter(isEvent), eventName),
      ...slotProps(name, state),
      ...listed('Data attributes', tagged('attributes')),
      ...listed('CSS variables', tagged('variables')),
      ...glossary.linksFor([...members, ...state]),
    ]
  }

  function composable(name: string) {
    const type = typeNameOf(name)
    const parameters = optionsOf(name, `${type}Parameters`)
    // `useRender` returns a function, which has no members to list.
    const returned = api.membersOfType(api.exportOf(`${type}ReturnValue`))
    return [
      `## ${name}`,
      api.docOf(api.exportOf(name)),
      ...inputs('Parameter', parameters),
      ...outputs('Returns', returned),
      ...glossary.linksFor([...parameters, ...returned]),
    ]
  }

  function helper(name: string) {
    const symbol = api.exportOf(name)
    const parameters = api.parametersOf(symbol)
    const call = parameters ? `${code(`${name}(${parameters.map((each) => each.name).join(', ')})`)}. ` : ''
    const notes = (parameters ?? [])
      .filter(({ doc }) => doc)
      .map((each) => `- ${code(each.name)}: ${each.doc}`)
    return [`## ${name}`, call + api.docOf(symbol), ...(notes.length ? [notes.join('\n')] : [])]
  }

  return { part, composable, helper }
}
