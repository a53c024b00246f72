import { consume, hasShortcutKey, isComposing, isTab, targetOf } from '../../src/dom/events.js'
import { pressByKey } from '../../src/press/pressByKey.js'
import { isSelectKey, isShortcut, moveOrSelect } from '../../src/selection/selectionKeys.js'
import { moveByKey } from './moveByKey.js'
import type { Moving } from './Moving.js'
import type { TreeNode } from './TreeNode.js'

/** Handles the keys that only a tree has. Returns false for any other key. */
function handleTreeKey(moving: Moving, node: TreeNode, event: KeyboardEvent) {
  const { tree } = moving
  if (isShortcut(event, 'x')) return moving.start(node, false)
  if (event.key !== '*' || event.metaKey || (event.ctrlKey && !event.altKey)) return false
  const siblings = tree.filtering.narrow(node.parent?.children ?? tree.outline.roots)
  tree.setExpanded(siblings, true, { reason: 'keyboard', event })
  return true
}

export const createHandleKeydown = (moving: Moving) => (event: KeyboardEvent) => {
  const { tree } = moving
  const { list } = tree
  const row = targetOf(event)
  // A link, a button or a field inside a row keeps its own keys.
  const node = tree.rows.nodeOf(list.registry.keyOf(row))
  if (event.defaultMuiPrevented || isComposing(event)) return
  // The root keeps focus only if it had no rows when it got it.
  if (!node) return row === list.root && list.navigate(event) && consume(event)

  if (moving.isActive) {
    if (isTab(event) || (hasShortcutKey(event) && !isShortcut(event, 'v'))) return
    consume(event)
    return moving.isDragged || moveByKey(moving, event)
  }
  if (handleTreeKey(moving, node, event) || moveOrSelect(tree, event)) return consume(event)
  if (!isSelectKey(event)) return
  const checks = event.key === ' ' && tree.hasChecks.value && !event.shiftKey && !event.ctrlKey
  if (!checks) return pressByKey(event, row)
  event.preventDefault()
  if (!event.repeat) tree.check(node, { reason: 'item-press', event })
}
