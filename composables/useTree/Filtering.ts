import { computed, shallowReactive } from 'vue'
import type { Outline } from './Outline.js'
import { walk, type TreeNode } from './TreeNode.js'
import type { TreeFunctions, TreeKey } from './useTree.types.js'

interface Matches {
  /** The keys of the matching items, and of the branches above them. */
  shown: Set<TreeKey>
  /** The keys of the branches above a match. */
  leading: Set<TreeKey>
  /** Those of `leading` that the user has closed. */
  closed: Set<TreeKey>
}

const haveSameKeys = (a: Set<TreeKey>, b: Set<TreeKey>) =>
  a.size === b.size && [...a].every((key) => b.has(key))

/** What a tree's `filter` lets show. The branches above a match open, and `expanded` stays as the user left it. */
export class Filtering {
  private readonly matches = computed<Matches | undefined>((before) => {
    const { filter } = this.options
    if (!filter) return undefined
    const [shown, leading] = [new Set<TreeKey>(), new Set<TreeKey>()]
    let isNarrowing = false

    walk(this.outline.roots, (node) => {
      if (!filter(node.item)) isNarrowing = true
      else shown.add(node.key)
      for (
        let above = node.parent;
        shown.has(node.key) && above && !leading.has(above.key);
        above = above.parent
      ) {
        leading.add(above.key)
        shown.add(above.key)
      }
      return node.children
    })
    // An empty query matches everything, and must not open every branch.
    if (!isNarrowing) return undefined
    const isSame = before && haveSameKeys(before.shown, shown)
    return { shown, leading, closed: isSame ? before.closed : shallowReactive(new Set<TreeKey>()) }
  })

  constructor(
    private readonly options: TreeFunctions,
    private readonly outline: Outline,
  ) {}

  /** Those of some siblings that the filter lets show. */
  narrow(nodes: readonly TreeNode[]) {
    const shown = this.matches.value?.shown
    return shown ? nodes.filter(({ key }) => shown.has(key)) : nodes
  }

  /** Whether a branch is open. It is `undefined` if the branch leads to no match, and so follows `expanded`. */
  isOpen({ key }: TreeNode) {
    const matches = this.matches.value
    return matches?.leading.has(key) ? !matches.closed.has(key) : undefined
  }

  setOpen({ key }: TreeNode, isOpen: boolean) {
    const { closed } = this.matches.value!
    if (isOpen) closed.delete(key)
    else closed.add(key)
  }
}
