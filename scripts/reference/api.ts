import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { createTypePrinter, isOurs, resolved, type TypeText } from './typeText.js'

const ENTRIES = ['../../index.ts', '../../components/virtualizer/index.ts'].map((file) =>
  fileURLToPath(new URL(file, import.meta.url)),
)

export interface Member {
  name: string
  type: TypeText
  isRequired: boolean
  /** The value of the member's `@default` tag. */
  initial?: string
  doc: string
}

function found<Value>(value: Value | undefined, what: string) {
  if (value === undefined) throw new Error(`Could not find ${what}.`)
  return value
}

/** The prefix of a composable's type names: `UseMenu` for `useMenu`. */
export const typeNameOf = (composable: string) => `U${composable.slice(1)}`

export type Api = ReturnType<typeof loadApi>

/** The package's exports, values and types alike, as the compiler sees them. */
export function loadApi() {
  const program = ts.createProgram(ENTRIES, {
    strict: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
  })
  const checker = program.getTypeChecker()
  const symbols = ENTRIES.flatMap((file) => {
    const entry = checker.getSymbolAtLocation(found(program.getSourceFile(file), file))
    return checker.getExportsOfModule(found(entry, `the exports of ${file}`))
  })
  const exports = new Map(symbols.map((symbol) => [symbol.name, resolved(checker, symbol)]))
  const exportOf = (name: string) => found(exports.get(name), `the export ${name}`)
  const docOf = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ')
  const tagsOf = (symbol: ts.Symbol, name: string) =>
    symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === name)
      .map((tag) => ts.displayPartsToString(tag.text))

  const { typeOf, namesIn } = createTypePrinter(checker)

  const membersOf = (owner: string, type: ts.Type): Member[] =>
    checker
      .getPropertiesOfType(type)
      .filter(isOurs)
      .map((member) => ({
        name: member.name,
        type: typeOf(member),
        isRequired: !(member.flags & ts.SymbolFlags.Optional),
        initial: tagsOf(member, 'default')[0],
        doc: found(docOf(member) || undefined, `JSDoc for \`${member.name}\` of ${owner}`),
      }))

  /** The `tag` in a part's definition, or in that of the part that it renames. A root has none. */
  function tagOf(symbol: ts.Symbol): string | undefined {
    const text = symbol.valueDeclaration?.getText()
    const original = text?.match(/renamed\(\s*(\w+)/)?.[1]
    return original ? tagOf(exportOf(original)) : text?.match(/tag: '(\w+)'/)?.[1]
  }

  const names = [...exports.keys()].filter((name) => exportOf(name).flags & ts.SymbolFlags.Value).sort()
  const functions = names.filter((name) => /^[a-z]/.test(name))
  const takesParameters = (name: string) => exports.has(`${typeNameOf(name)}Parameters`)

  return {
    exports,
    exportOf,
    docOf,
    tagsOf,
    namesIn,
    parts: names.filter((name) => /^[A-Z]/.test(name) && exports.has(`${name}Props`)),
    composables: functions.filter(takesParameters),
    helpers: functions.filter((name) => !takesParameters(name)),
    /** A function's parameters, as in `...refs` and `emit?`, each with its `@param`. */
    parametersOf(symbol: ts.Symbol) {
      const parameters = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters
      return parameters?.map((parameter) => {
        const { name, dotDotDotToken, questionToken } = parameter.valueDeclaration as ts.ParameterDeclaration
        const written = ts.isObjectBindingPattern(name) ? name.getText() : parameter.name
        return {
          name: `${dotDotDotToken ? '...' : ''}${written}${questionToken ? '?' : ''}`,
          doc: docOf(parameter),
        }
      })
    },
    /** The types from outside the package that an interface extends. */
    foreignBasesOf: (symbol: ts.Symbol) =>
      (checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []).flatMap((base) =>
        base.symbol && !isOurs(base.symbol) ? [base.symbol.name] : [],
      ),
    membersOfType: (symbol: ts.Symbol) => membersOf(symbol.name, checker.getDeclaredTypeOfSymbol(symbol)),
    /** The state that a component's default slot gets. */
    slotStateOf(symbol: ts.Symbol) {
      const need = <Value>(value: Value | undefined) => found(value, `the default slot of ${symbol.name}`)
      const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures()
      const memberOf = (type: ts.Type, name: string) =>
        checker.getTypeOfSymbol(need(type.getProperty(name))).getNonNullableType()
      const [slot] = memberOf(
        memberOf(need(signature).getReturnType(), '$slots'),
        'default',
      ).getCallSignatures()
      return membersOf(symbol.name, checker.getTypeOfSymbol(need(slot?.parameters[0])))
    },
    tagOf,
  }
}
