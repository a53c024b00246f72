import ts from 'typescript'
import type { Api, Member } from './api.js'
import { code, linkTo, listed, outputs } from './markdown.js'
import { pageOf } from './pages.js'

/** Links to the types that the reference names, and then defines each one that it linked to. */
export class Glossary {
  private readonly types = new Map<string, ts.Symbol>()

  constructor(private readonly api: Api) {}

  /** A paragraph of links for the types of these members. */
  linksFor(members: Member[]) {
    return this.links(members.flatMap(({ type }) => type.names))
  }

  definitions() {
    const sections: [name: string, blocks: string[]][] = []
    // A definition may add more types to the map, and this loop then visits those too.
    for (const [name, symbol] of this.types) sections.push([name, this.define(symbol)])
    return sections.sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, blocks]) => blocks)
  }

  private links(symbols: ts.Symbol[]) {
    return listed('Types', [...new Set(symbols)].map((symbol) => this.link(symbol)).sort())
  }

  private link(symbol: ts.Symbol) {
    const { name } = symbol
    const composable = name.match(/^Use(\w+)(?:Parameters|ReturnValue)$/)?.[1]
    if (composable) return `[${code(name)}](${pageOf(composable)}.md#use${composable.toLowerCase()})`

    if ((this.types.get(name) ?? symbol) !== symbol)
      throw new Error(`The reference names two types that are both called ${name}. Rename one.`)
    this.types.set(name, symbol)
    return linkTo(name, 'types.md')
  }

  private define(symbol: ts.Symbol) {
    const { api } = this
    const declaration = symbol.declarations![0]!
    const isExported = api.exports.get(symbol.name) === symbol
    const about = [api.docOf(symbol), isExported && 'You can import it.'].filter(Boolean).join(' ')
    const heading = [`## ${symbol.name}`, ...(about ? [about] : [])]

    if (ts.isTypeAliasDeclaration(declaration)) {
      const source = declaration.getText().replace(/^export /, '')
      const others = api.namesIn(declaration).filter((each) => each !== symbol)
      return [...heading, `\`\`\`ts\n${source}\n\`\`\``, ...this.links(others)]
    }
    if (!ts.isInterfaceDeclaration(declaration))
      throw new Error(
        `The reference names ${symbol.name}, which is internal. Give users an interface instead.`,
      )

    const members = api.membersOfType(symbol)
    const parameters = declaration.typeParameters?.map(({ name }) => name.text).join(', ')
    const kind = code(parameters ? `${symbol.name}<${parameters}>` : symbol.name)
    const optional = members.map((each) => (each.isRequired ? each : { ...each, name: `${each.name}?` }))
    return [
      ...heading,
      ...outputs(kind, optional),
      ...listed('It also has the members of', api.foreignBasesOf(symbol).map(code)),
      ...this.linksFor(members),
    ]
  }
}
