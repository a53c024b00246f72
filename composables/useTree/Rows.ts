import { computed, shallowReactive } from 'vue'
import { ItemIndex } from '../../src/collection/ItemIndex.js'
import type { Selection, SelectionCause } from '../../src/selection/Selection.js'
import type { Filtering } from './Filtering.js'
import type { Outline } from './Outline.js'
import { walk, type TreeNode } from './TreeNode.js'
import type { TreeKey, TreeRow } from './useTree.types.js'

/** The rows of a tree that show, and the opening and closing of branches. A closed branch is never looked into. */
export class Rows extends ItemIndex<TreeRow> {
  /** The branches whose children failed to load. They count as closed, even if the app keeps them in `expanded`. */
  readonly failed = shallowReactive(new Set<TreeKey>())

  private readonly flat = computed(() => {
    const rows: TreeRow[] = []
    const loading: TreeNode[] = []
    walk(this.number(this.outline.roots), (node) => {
      node.index = rows.push(node.row) - 1
      if (!this.isExpanded(node)) return
      if (node.isUnloaded) loading.push(node)
      return this.number(node.children)
    })
    return { rows, loading }
  })
  private readonly rowKeys = computed(() => this.items.map(({ key }) => key))

  constructor(
    private readonly outline: Outline,
    private readonly filtering: Filtering,
    readonly expanded: Selection<TreeKey>,
  ) {
    super({ getItems: () => this.flat.value.rows, keyOf: ({ key }) => key })
  }

  get keys() {
    return this.rowKeys.value
  }

  /** The open branches that wait for their children. */
  get loading(): readonly TreeNode[] {
    return this.flat.value.loading
  }

  override indexOf(key: unknown) {
    return this.nodeOf(key)?.index
  }

  /** The node with a key, if its row shows. */
  nodeOf(key: unknown) {
    const { items } = this
    const node = this.outline.nodes.get(key)
    return node && items[node.index] === node.row ? node : undefined
  }

  /** The key itself if its row shows, or else that of the nearest branch above it that does. */
  shownFor(key: unknown) {
    let node = this.outline.nodes.get(key)
    while (node && !this.nodeOf(node.key)) node = node.parent
    return node?.key
  }

  /** It is `undefined` for a leaf. */
  isExpanded(node: TreeNode) {
    if (!node.isBranch) return undefined
    return this.filtering.isOpen(node) ?? (this.expanded.keys.has(node.key) && !this.hasFailed(node))
  }

  hasFailed(node: TreeNode) {
    return node.isUnloaded && this.failed.has(node.key)
  }

  setExpanded(nodes: readonly TreeNode[], isExpanded: boolean, cause: SelectionCause) {
    const { filtering, expanded } = this
    const wasExpanded = expanded.among(expanded.latest)
    const changed: TreeKey[] = []
    for (const node of nodes.filter(({ isBranch }) => isBranch)) {
      if (isExpanded) this.failed.delete(node.key)
      if (filtering.isOpen(node) !== undefined) filtering.setOpen(node, isExpanded)
      else if (wasExpanded(node.key) !== isExpanded) changed.push(node.key)
    }
    if (changed.length) expanded.setAll(changed, isExpanded, cause)
  }

  /** Opens a closed branch, or closes an open one. A click builds on an earlier one that the app has not answered yet. */
  toggle(node: TreeNode, cause: SelectionCause) {
    const isAsked = this.expanded.latest.includes(node.key) && !this.hasFailed(node)
    this.setExpanded([node], !(this.filtering.isOpen(node) ?? isAsked), cause)
  }

  /** The siblings that the filter lets show, each with its place among them. */
  private number(siblings: readonly TreeNode[]) {
    const shown = this.filtering.narrow(siblings)
    shown.forEach((node, index) => {
      node.position = index + 1
      node.setSize = shown.length
    })
    return shown
  }
}
