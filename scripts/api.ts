import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const ENTRY = fileURLToPath(new URL('../index.ts', import.meta.url))

export interface Member {
  name: string
  type: string
  isRequired: boolean
  /** Its `@default`. */
  initial?: string
  doc: string
}

function found<Value>(value: Value | undefined, what: string) {
  if (value === undefined) throw new Error(`Could not find ${what}.`)
  return value
}

/** The package's exports, values and types alike, as the compiler sees them. */
export function loadApi() {
  const program = ts.createProgram([ENTRY], {
    strict: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
  })
  const checker = program.getTypeChecker()
  const entry = checker.getSymbolAtLocation(found(program.getSourceFile(ENTRY), ENTRY))
  const symbols = checker.getExportsOfModule(found(entry, `the exports of ${ENTRY}`))
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exports = new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))
  const exportOf = (name: string) => found(exports.get(name), `the export ${name}`)
  const docOf = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ')
  const tagsOf = (symbol: ts.Symbol, name: string) =>
    symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === name)
      .map((tag) => ts.displayPartsToString(tag.text))

  function writtenTypeOf(member: ts.Symbol) {
    const declaration = member.declarations?.[0] as ts.HasType | undefined
    const written = found(declaration?.type, `a written type for \`${member.name}\``).getText()
    return written.replace(/\s+/g, ' ').replace(/^\| /, '')
  }

  /** A type's members, with their types as they are written. */
  const membersOf = (type: ts.Type): Member[] =>
    checker.getPropertiesOfType(type).map((member) => ({
      name: member.name,
      type: writtenTypeOf(member),
      isRequired: !(member.flags & ts.SymbolFlags.Optional),
      initial: tagsOf(member, 'default')[0],
      doc: docOf(member),
    }))

  /** The `tag` in a part's definition, or in that of the part that it renames. A root has none. */
  function tagOf(symbol: ts.Symbol): string | undefined {
    const text = symbol.valueDeclaration?.getText()
    const original = text?.match(/renamed\(\s*(\w+)/)?.[1]
    return original ? tagOf(exportOf(original)) : text?.match(/tag: '(\w+)'/)?.[1]
  }

  return {
    exports,
    exportOf,
    docOf,
    tagsOf,
    membersOf,
    membersOfExport: (name: string) => membersOf(checker.getDeclaredTypeOfSymbol(exportOf(name))),
    /** The state that a component's default slot gets. */
    slotStateOf(symbol: ts.Symbol) {
      const need = <Value>(value: Value | undefined) => found(value, `the default slot of ${symbol.name}`)
      const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures()
      const typeOf = (type: ts.Type, name: string) =>
        checker.getTypeOfSymbol(need(type.getProperty(name))).getNonNullableType()
      const [slot] = typeOf(typeOf(need(signature).getReturnType(), '$slots'), 'default').getCallSignatures()
      return membersOf(checker.getTypeOfSymbol(need(slot?.parameters[0])))
    },
    tagOf,
  }
}
