import ts from 'typescript'

/** A type as the reference shows it, with the types of our own that it names. */
export interface TypeText {
  text: string
  names: ts.Symbol[]
}

const FLAGS =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.UseSingleQuotesForStringLiteralType

export const isOurs = (symbol: ts.Symbol) =>
  !!symbol.declarations?.every((each) => !each.getSourceFile().fileName.includes('/node_modules/'))

export const resolved = (checker: ts.TypeChecker, symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

function nodesIn(node: ts.Node) {
  const nodes = [node]
  ts.forEachChild(node, (child) => void nodes.push(...nodesIn(child)))
  return nodes
}

const isTypeParameter = (symbol: ts.Symbol) => !!(symbol.flags & ts.SymbolFlags.TypeParameter)

function withoutUndefined(node: ts.TypeNode) {
  if (!ts.isUnionTypeNode(node)) return node
  const defined = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword)
  const [only] = defined
  if (defined.length > 1 || !only) return ts.factory.createUnionTypeNode(defined)
  return ts.isParenthesizedTypeNode(only) ? only.type : only
}

/** Leaves out what the checker spells out and nobody writes: the second type of a `Ref`, and `size?: … | undefined`. */
function tidied(outer: ts.Node): ts.Node {
  const node = ts.visitEachChild(outer, tidied, undefined)
  if (ts.isPropertySignature(node) && node.questionToken && node.type)
    return ts.factory.createPropertySignature(
      undefined,
      node.name,
      node.questionToken,
      withoutUndefined(node.type),
    )
  if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && node.typeName.text === 'Ref')
    return ts.factory.createTypeReferenceNode('Ref', node.typeArguments?.slice(0, 1))
  return node
}

export function createTypePrinter(checker: ts.TypeChecker) {
  const printer = ts.createPrinter({ removeComments: true })

  function symbolsIn(node: ts.Node) {
    return nodesIn(node)
      .filter(ts.isTypeReferenceNode)
      .flatMap(({ typeName }) => {
        // A node that the checker made is in no file, and carries its symbol instead.
        const symbol = (typeName as { symbol?: ts.Symbol }).symbol ?? checker.getSymbolAtLocation(typeName)
        return symbol ? [resolved(checker, symbol)] : []
      })
  }

  const namesIn = (node: ts.Node) => symbolsIn(node).filter((each) => isOurs(each) && !isTypeParameter(each))

  /** Whether it only makes sense where it was written: `Options['size']`, or a parameter that was filled in since. */
  const needsContext = (node: ts.Node) =>
    symbolsIn(node).some(isTypeParameter) ||
    nodesIn(node).some((each) => ts.isIndexedAccessTypeNode(each) || ts.isTypeQueryNode(each))

  function workedOut(member: ts.Symbol, written: ts.TypeNode) {
    let type = checker.getTypeOfSymbol(member)
    // Every parameter of a composable may be a ref or a getter, which the reference says once.
    const isWrapped = (each: ts.Type) => each.aliasSymbol?.name === 'MaybeRefOrGetter'
    const bare = checker.getNonNullableType(type)
    const wrapped = [type, bare].find(isWrapped)
    if (wrapped && !written.getText().startsWith('MaybeRefOrGetter')) type = wrapped.aliasTypeArguments![0]!

    const node = checker.typeToTypeNode(type, undefined, FLAGS)!
    return member.flags & ts.SymbolFlags.Optional ? withoutUndefined(node) : node
  }

  return {
    namesIn,
    /** A member's type as it is written, which keeps its names, unless that needs its context. */
    typeOf(member: ts.Symbol): TypeText {
      const written = (member.declarations?.[0] as ts.HasType | undefined)?.type
      if (!written) throw new Error(`Could not find a written type for \`${member.name}\`.`)
      // What is written after a method is only what it returns.
      const isWorkedOut = !!(member.flags & ts.SymbolFlags.Method) || needsContext(written)
      const node = isWorkedOut ? workedOut(member, written) : written
      const text = printer.printNode(
        ts.EmitHint.Unspecified,
        isWorkedOut ? tidied(node) : node,
        written.getSourceFile(),
      )
      return { text: text.replace(/\s+/g, ' ').replaceAll('; }', ' }'), names: namesIn(node) }
    },
  }
}
