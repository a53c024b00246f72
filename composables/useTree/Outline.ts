import { computed, onScopeDispose, shallowRef, triggerRef, watchSyncEffect } from 'vue'
import { MAX_LEVEL, warnOfDepth, warnOfKey } from './badData.js'
import { defaultChildrenOf, defaultKeyOf } from './treeItems.js'
import { TreeNode, walk } from './TreeNode.js'
import type { TreeFunctions, TreeKey, TreeOptions } from './useTree.types.js'

type Items = readonly unknown[]
type Nodes = Map<TreeKey, TreeNode>

/**
 * All of a tree's items, whether they show or not. The data is read once, and again when it changes. Loaded children
 * are added to what is there, without reading the rest again.
 */
export class Outline {
  /** For each loaded branch, what `loadChildren` returned. It is `undefined` if the app put the children in its data. */
  private readonly loaded = new Map<TreeKey, Items | undefined>()
  /** These follow the data of the branches that were added since the whole was last read. */
  private readonly additions: (() => void)[] = []
  private readonly staleness = shallowRef()
  private readonly growth = shallowRef()

  private readonly whole = computed(() => {
    void this.staleness.value
    this.stopAdditions()
    const nodes: Nodes = new Map()
    const { items } = this.options
    const roots = this.createNodes(nodes, Array.isArray(items) ? items : [])
    this.addDescendants(nodes, roots)
    for (const key of this.loaded.keys()) if (!nodes.has(key)) this.loaded.delete(key)
    return { nodes, roots }
  })

  /** Warnings call the tree `name`. */
  constructor(
    private readonly options: TreeOptions & TreeFunctions,
    private readonly name: string,
  ) {
    onScopeDispose(() => this.stopAdditions(), true)
  }

  get roots(): readonly TreeNode[] {
    void this.growth.value
    return this.whole.value.roots
  }

  get nodes(): ReadonlyMap<unknown, TreeNode> {
    void this.growth.value
    return this.whole.value.nodes
  }

  /** Adds what `loadChildren` returned for a branch. */
  fill({ key, item }: TreeNode, result: Items | void) {
    const own = this.ownChildrenOf(item)
    this.loaded.set(key, own?.length ? undefined : Array.isArray(result) ? result : (own ?? []))
    const { nodes } = this.whole.value
    const node = nodes.get(key)
    if (!node?.isUnloaded) return

    // The first run adds the children. A second means that their data has changed, and the whole is read again.
    let runs = 0
    this.additions.push(
      watchSyncEffect(() => (runs++ ? triggerRef(this.staleness) : this.addDescendants(nodes, [node]))),
    )
    for (const above of node.ancestors) above.leafCount += node.leafCount - 1
    triggerRef(this.growth)
  }

  /** Forgets the loaded children of one branch, or of all. */
  forget(key?: TreeKey) {
    if (key === undefined) this.loaded.clear()
    else this.loaded.delete(key)
    triggerRef(this.staleness)
  }

  private stopAdditions() {
    for (const stop of this.additions.splice(0)) stop()
  }

  private ownChildrenOf(item: unknown) {
    const children = (this.options.getItemChildren ?? defaultChildrenOf)(item)
    return Array.isArray(children) ? (children as Items) : undefined
  }

  private createNodes(nodes: Nodes, items: Items, parent?: TreeNode) {
    const keyOf = this.options.getItemKey ?? defaultKeyOf
    const created: TreeNode[] = []
    for (const item of items) {
      const key = keyOf(item) ?? undefined
      if (key === undefined || nodes.has(key)) {
        if (process.env.NODE_ENV !== 'production') warnOfKey(this, this.name, key, parent)
        continue
      }
      const node = new TreeNode(key, item, parent)
      nodes.set(key, node)
      created.push(node)
    }
    return created
  }

  private addDescendants(nodes: Nodes, tops: readonly TreeNode[]) {
    const { hasChildren, loadChildren } = this.options
    const parents: TreeNode[] = []

    walk(tops, (node) => {
      const own = this.ownChildrenOf(node.item)
      const wasLoaded = this.loaded.has(node.key)
      const items = own?.length || !wasLoaded ? own : (this.loaded.get(node.key) ?? own)
      if (items?.length && node.row.level < MAX_LEVEL) node.children = this.createNodes(nodes, items, node)
      else if (items?.length && process.env.NODE_ENV !== 'production') warnOfDepth(this, this.name, node)

      node.isBranch = node.children.length > 0 || !!hasChildren?.(node.item)
      node.isContainer = node.isBranch || !!items
      node.isUnloaded = node.isBranch && !!loadChildren && !items?.length && !(wasLoaded && items)
      if (node.children.length) parents.push(node)
      return node.children
    })
    // In reverse, a branch comes after all the branches under it.
    for (const node of parents.reverse())
      node.leafCount = node.children.reduce((sum, child) => sum + child.leafCount, 0)
  }
}
