import { computed } from 'vue'
import type { Selection, SelectionCause } from '../../src/selection/Selection.js'
import type { Filtering } from './Filtering.js'
import type { Outline } from './Outline.js'
import { walk, type TreeNode } from './TreeNode.js'
import type { TreeKey } from './useTree.types.js'

/** A tree's checks. The model holds leaves, and a branch is checked, mixed or clear by its leaves alone. */
export class Checks {
  /** How many checked leaves each branch has. */
  private readonly counts = computed(() => {
    const { nodes } = this.outline
    const counts = new Map<TreeNode, number>()
    for (const key of this.selection.keys) {
      const leaf = nodes.get(key)
      if (!leaf || leaf.children.length) continue
      for (let above = leaf.parent; above; above = above.parent)
        counts.set(above, (counts.get(above) ?? 0) + 1)
    }
    return counts
  })

  constructor(
    private readonly outline: Outline,
    private readonly filtering: Filtering,
    readonly selection: Selection<TreeKey>,
    private readonly isItemDisabled: (item: unknown) => boolean,
  ) {}

  stateOf(node: TreeNode): boolean | 'mixed' {
    if (!node.children.length) return this.selection.keys.has(node.key)
    const count = this.counts.value.get(node) ?? 0
    return count > 0 && (count === node.leafCount || 'mixed')
  }

  /** Checks the leaves that the user can change, or clears them if all are checked. So a mixed branch can be cleared. */
  toggle(node: TreeNode, cause: SelectionCause) {
    const { selection, filtering } = this
    const leaves = this.enabledLeavesOf(node, (children) => {
      // A check must not reach leaves that the filter hides, unless the branch shows for its own sake.
      const shown = filtering.narrow(children)
      return shown.length ? shown : children
    })
    if (leaves.length) selection.setAll(leaves, !leaves.every(selection.among(selection.latest)), cause)
  }

  /** Replaces a branch that was checked before it was loaded by its leaves. */
  handDown(key: TreeKey) {
    const { selection } = this
    const node = this.outline.nodes.get(key)
    if (!node?.children.length || !selection.latest.includes(key)) return
    const leaves = this.enabledLeavesOf(node)
    selection.edit({ reason: 'load' }, (keys) => [
      ...new Set(keys.flatMap((each) => (each === key ? leaves : each))),
    ])
  }

  private enabledLeavesOf(top: TreeNode, narrow = (children: readonly TreeNode[]) => children) {
    const leaves: TreeKey[] = []
    walk([top], ({ key, item, children }) => {
      if (this.isItemDisabled(item)) return
      if (children.length) return narrow(children)
      leaves.push(key)
    })
    return leaves
  }
}
