import { warn } from '../../src/warn.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeKey } from './useTree.types.js'

/** The deepest level that a tree shows. */
export const MAX_LEVEL = 1000

/** One mistake may repeat in every item, so a tree stops warning after this many different warnings. */
const MOST_WARNINGS = 10

const warnings = new WeakMap<object, Set<string>>()

function warnOnce(tree: object, message: string) {
  const given = warnings.get(tree) ?? new Set()
  if (given.has(message) || given.size >= MOST_WARNINGS) return
  warnings.set(tree, given.add(message))
  warn(message)
}

/** Warns of an item that is left out because its key is missing or taken. */
export function warnOfKey(
  tree: object,
  name: string,
  key: TreeKey | undefined,
  parent: TreeNode | undefined,
) {
  if (key === undefined) {
    const place = parent ? `under "${parent.key}"` : 'at the top level'
    return warnOnce(
      tree,
      `${name} has an item with no key ${place}. Give it an \`id\`, or set \`getItemKey\`.`,
    )
  }
  const isCycle = parent && [parent, ...parent.ancestors].some((node) => node.key === key)
  const fault = isCycle
    ? `has a cycle: the item "${key}" is inside itself. Remove it from the children of "${parent.key}".`
    : `has more than one item with the key "${key}", and shows only one. Give each item a key of its own.`
  warnOnce(tree, `${name} ${fault}`)
}

export function warnOfDepth(tree: object, name: string, { key }: TreeNode) {
  warnOnce(
    tree,
    `${name} shows ${MAX_LEVEL} levels at most, and leaves out the children of "${key}". Flatten the data.`,
  )
}
