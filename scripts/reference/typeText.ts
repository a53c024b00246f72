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

/**
 * Removes details that the type checker prints but people do not write: the second type argument of a `Ref`, and
 * `| undefined` on an optional member.
 */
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
        // A node that the type checker created has no source file, but has a `symbol` property.
        const symbol = (typeName as { symbol?: ts.Symbol }).symbol ?? checker.getSymbolAtLocation(typeName)
        return symbol ? [resolved(checker, symbol)] : []
      })
  }

  const namesIn = (node: ts.Node) => symbolsIn(node).filter((each) => isOurs(each) && !isTypeParameter(each))

  /**
   * Whether a type makes sense only where it was written: an indexed type such as `Options['size']`, or a type
   * parameter that has since been filled in.
   */
  const needsContext = (node: ts.Node) =>
    symbolsIn(node).some(isTypeParameter) ||
    nodesIn(node).some((each) => ts.isIndexedAccessTypeNode(each) || ts.isTypeQueryNode(each))

  function workedOut(member: ts.Symbol, written: ts.TypeNode) {
    let type = checker.getTypeOfSymbol(member)
    // Every parameter of a composable may be a ref or a getter. The reference states that once, so the wrapper type is
    // removed here.
    const isWrapped = (each: ts.Type) => each.aliasSymbol?.name === 'MaybeRefOrGetter'
    const bare = checker.getNonNullableType(type)
    const wrapped = [type, bare].find(isWrapped)
    if (wrapped && !written.getText().startsWith('MaybeRefOrGetter')) type = wrapped.aliasTypeArguments![0]!

    const node = checker.typeToTypeNode(type, undefined, FLAGS)!
    return member.flags & ts.SymbolFlags.Optional ? withoutUndefined(node) : node
  }

  return {
    namesIn,
    /**
     * A member's type as written in the source, which keeps the type names. If that text needs its context, the
     * resolved type is used.
     */
    typeOf(member: ts.Symbol): TypeText {
      const written = (member.declarations?.[0] as ts.HasType | undefined)?.type
      if (!written) throw new Error(`Could not find a written type for \`${member.name}\`.`)
      // The type annotation of a method is only its return type.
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
