import { onScopeDispose, watch } from 'vue'
import { warn } from '../../src/warn.js'
import type { TreeModel } from './TreeModel.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeKey } from './useTree.types.js'

/** Loads the children of each open branch that has none yet. Nothing is loaded on a server. */
export function useLoading(tree: TreeModel) {
  const { rows, outline, options } = tree
  const requests = new Map<TreeKey, AbortController>()
  if (process.env.NODE_ENV !== 'production' && options.loadChildren && !options.hasChildren)
    warn('A tree with `loadChildren` also needs `hasChildren`, which says which items have children to load.')

  function fail(node: TreeNode, error: unknown) {
    const label = tree.labelOf(node)
    rows.failed.add(node.key)
    rows.setExpanded([node], false, { reason: 'load' })
    tree.say(() => tree.config?.messages.loadFailed?.(label) ?? `Could not load ${label}`)
    tree.emit('loadError', error, node.item)
  }

  async function load(node: TreeNode) {
    const request = new AbortController()
    const { signal } = request
    requests.set(node.key, request)
    let children
    try {
      children = await options.loadChildren!(node.item, { signal })
    } catch (error) {
      if (!signal.aborted) requests.delete(node.key)
      return signal.aborted || fail(node, error)
    }
    if (signal.aborted) return
    requests.delete(node.key)
    outline.fill(node, children)
    tree.checks.handDown(node.key)
  }

  function abortAllBut(wanted: readonly TreeNode[]) {
    const keys = new Set(wanted.map(({ key }) => key))
    for (const [key, request] of requests) {
      // The app may have put the children in its data, and still be finishing `loadChildren`.
      const isFilled = rows.nodeOf(key)?.isUnloaded === false
      if (keys.has(key) || isFilled) continue
      requests.delete(key)
      request.abort()
    }
  }

  function follow() {
    abortAllBut(rows.loading)
    for (const node of rows.loading) if (!requests.has(node.key)) void load(node)
  }

  tree.control.around.mounting.after(follow)
  watch(() => rows.loading, follow, { flush: 'post' })
  // The app tries again by putting the key back in `expanded`.
  watch(
    () => rows.expanded.keys,
    (keys, before) =>
      rows.failed.forEach((key) => keys.has(key) && !before.has(key) && rows.failed.delete(key)),
  )
  onScopeDispose(() => requests.forEach((request) => request.abort()), true)
}
