import { pathOf } from '../../src/dom/elements.js'
import type { Place } from '../../src/dom/events.js'
import type { Drop, Moving } from './Moving.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeDropPosition } from './useTree.types.js'

/** The share of a row's height, at its top and at its bottom, that means beside the row and not inside it. */
const RIM = 0.25

/** The positions that a pointer at `share` of a row's height may mean, the best first. */
function positionsAt({ tree }: Moving, node: TreeNode, share: number): TreeDropPosition[] {
  // Below an open branch come its children, and not the place after it.
  const isOpen = tree.rows.isExpanded(node) && node.children.length > 0
  if (share < RIM) return ['before', 'inside']
  if (isOpen) return ['inside', 'before']
  return share > 1 - RIM ? ['after', 'inside'] : ['inside', share < 0.5 ? 'before' : 'after']
}

/** The row under a pointer, and the allowed place that the pointer means. */
export function dropUnder(moving: Moving, { clientX, clientY }: Place): { node?: TreeNode; drop?: Drop } {
  const { rows, list } = moving.tree
  const root = list.root!
  const path = pathOf((root.getRootNode() as Document).elementFromPoint(clientX, clientY))
  const element = path.find((each) => list.registry.keyOf(each) !== undefined) as HTMLElement | undefined
  const node = element && rows.nodeOf(list.registry.keyOf(element))
  if (node) {
    const { top, height } = element.getBoundingClientRect()
    const drops = positionsAt(moving, node, (clientY - top) / height).map((position) => ({
      target: node.key,
      position,
    }))
    return { node, drop: drops.find((drop) => moving.allows(drop)) }
  }

  // The space under the last row is the end of the top level.
  const last = rows.nodeOf(rows.items.at(-1)?.key)
  const bottom = list.elementOf(last?.key)?.getBoundingClientRect().bottom ?? Infinity
  if (!last || !path.includes(root) || clientY < bottom) return {}
  return { drop: { target: (last.ancestors.at(-1) ?? last).key, position: 'after' } }
}
