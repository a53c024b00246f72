import type { TreeKey, TreeRow } from './useTree.types.js'

const NONE: readonly TreeNode[] = []

/** What a tree knows of one item. */
export class TreeNode {
  readonly row: TreeRow
  children = NONE
  /** Whether the row can be opened. */
  isBranch = false
  /** Whether rows can be dropped inside it. An empty array of children is enough for that. */
  isContainer = false
  /** Whether it is a branch whose children have yet to be loaded. */
  isUnloaded = false
  /** How many leaves are under it. A node without children counts itself. */
  leafCount = 1
  /** Its index among the rows, and its place among the siblings that show. `Rows` sets these for the nodes that show. */
  index = -1
  position = 0
  setSize = 0

  constructor(
    readonly key: TreeKey,
    readonly item: unknown,
    readonly parent: TreeNode | undefined,
  ) {
    this.row = { key, item, level: parent ? parent.row.level + 1 : 1 }
  }

  /** The branches above it, the nearest first. */
  get ancestors() {
    const found: TreeNode[] = []
    for (let node = this.parent; node; node = node.parent) found.push(node)
    return found
  }
}

/** Visits nodes and their descendants in reading order. `visit` returns the children to go on with. */
export function walk(nodes: readonly TreeNode[], visit: (node: TreeNode) => readonly TreeNode[] | undefined) {
  // Recursion could overflow the call stack.
  const stack = nodes.toReversed()
  while (stack.length) {
    const children = visit(stack.pop()!) ?? NONE
    for (let index = children.length - 1; index >= 0; index--) stack.push(children[index]!)
  }
}
