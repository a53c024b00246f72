import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const ENTRY = fileURLToPath(new URL('../index.ts', import.meta.url))

/** The package's exports, values and types alike, as the compiler sees them. */
export function loadApi() {
  const program = ts.createProgram([ENTRY], {
    strict: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
  })
  const checker = program.getTypeChecker()
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exports = new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))
  const docOf = (symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ')
  const tagsOf = (symbol, name) =>
    symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === name)
      .map((tag) => ts.displayPartsToString(tag.text))

  /** A type's members, with their types as they are written. */
  const membersOf = (type) =>
    checker.getPropertiesOfType(type).map((member) => ({
      name: member.name,
      type: member.declarations[0].type.getText().replace(/\s+/g, ' ').replace(/^\| /, ''),
      isRequired: !(member.flags & ts.SymbolFlags.Optional),
      initial: tagsOf(member, 'default')[0],
      doc: docOf(member),
    }))

  return {
    exports,
    docOf,
    tagsOf,
    membersOf,
    membersOfExport: (name) => membersOf(checker.getDeclaredTypeOfSymbol(exports.get(name))),
    /** The state that a component's default slot gets. */
    slotStateOf(symbol) {
      const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures()
      const typeOf = (type, name) => checker.getTypeOfSymbol(type.getProperty(name)).getNonNullableType()
      const [slot] = typeOf(typeOf(signature.getReturnType(), '$slots'), 'default').getCallSignatures()
      return membersOf(checker.getTypeOfSymbol(slot.parameters[0]))
    },
    /** The `tag` in a part's definition. A root has none. */
    tagOf: (symbol) => symbol.valueDeclaration.getText().match(/tag: '(\w+)'/)?.[1],
  }
}
