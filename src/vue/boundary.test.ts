// @vitest-environment node
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

/** Members of Vue's instances and vnodes that it does not document, and that nothing of ours is named after. */
const INTERNAL =
  /^(_|_vei|__v\w*|__isTeleport|\$|vnode|subTree|suspense|isDeactivated|isUnmounted|appContext|provides|propsOptions|emitsOptions|rawKeys|vapor|vs|job|el|ctx|dirs|scopeId|slotScopeIds|dynamicChildren|shapeFlag|patchFlag)$/

const INSTANCE = /^(this\.)?instance!?$|^getCurrentInstance\(\)!?$/
/** The members of an instance that any file may read. `instance.test.ts` covers them. */
const ALLOWED_ON_INSTANCE = ['attrs', 'slots', 'type']

/** The member that a node reads, and the source text of the object that it is read from. */
function accessIn(node) {
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, node.expression.getText()]
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return [node.argumentExpression.text, node.expression.getText()]
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return [(node.propertyName ?? node.name).getText(), node.parent.parent.initializer?.getText()]
  return []
}

function internalsIn(source) {
  const found = []
  function visit(node) {
    const [name, object = ''] = accessIn(node)
    const isOnInstance = INSTANCE.test(object) && !ALLOWED_ON_INSTANCE.includes(name)
    if (name && (INTERNAL.test(name) || isOnInstance || /\bTeleport\b/.test(object))) found.push(name)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true))
  return found
}

test("only `src/vue/` uses Vue's internals", () => {
  const folders = ['src', 'composables', 'components']
  const files = ts.sys.readDirectory('.', ['.ts'], ['src/vue', '**/*.test.ts'], folders)
  expect(files).toContain('src/render/definePart.ts')
  const uses = files.flatMap((file) =>
    internalsIn(readFileSync(file, 'utf8')).map((name) => `${file} uses \`${name}\`: move that to src/vue/`),
  )
  expect(uses).toEqual([])
})

test.each([
  ['owner.subTree', ['subTree']],
  ["child['el']", ['el']],
  ['const { dirs: directives } = child', ['dirs']],
  ['getCurrentInstance()!.parent', ['parent']],
  ['const { isMounted } = instance', ['isMounted']],
  ['(Teleport as Internal).process', ['process']],
  ['instance.attrs; view.isMounted; vnode.props // instance.vnode', []],
])('in `%s` the check finds %j', (source, expected) => {
  expect(internalsIn(source)).toEqual(expected)
})
