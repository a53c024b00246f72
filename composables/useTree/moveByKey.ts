import { directionOf } from '../../src/dom/elements.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { navigate } from '../../src/navigation/navigate.js'
import { arrayOrder, filterOrder } from '../../src/navigation/order.js'
import { isShortcut } from '../../src/selection/selectionKeys.js'
import { isSameDrop, type Drop, type Moving } from './Moving.js'
import type { Rows } from './Rows.js'
import type { TreeNode } from './TreeNode.js'
import type { TreeRow } from './useTree.types.js'

const placesByRows = new WeakMap<readonly TreeRow[], Drop[]>()

/** Every place among the rows, from top to bottom. Between two siblings there is one: before the second. */
function placesIn(rows: Rows) {
  const known = placesByRows.get(rows.items)
  if (known) return known
  const places: Drop[] = []
  rows.items.forEach(({ key }, index) => {
    places.push({ target: key, position: 'before' }, { target: key, position: 'inside' })
    const nextLevel = rows.items[index + 1]?.level ?? 0
    for (let ended = rows.nodeOf(key); ended && ended.row.level > nextLevel; ended = ended.parent)
      places.push({ target: ended.key, position: 'after' })
  })
  placesByRows.set(rows.items, places)
  return places
}

/** Whether a place is where a single picked-up row already is. */
function changesNothing({ keys, tree }: Moving, { target, position }: Drop) {
  const [moved, next] = [tree.rows.nodeOf(keys[0]), tree.rows.nodeOf(target)]
  if (keys.length > 1 || !moved || position !== 'before') return false
  return next?.parent === moved.parent && next?.position === moved.position + 1
}

function step(moving: Moving, event: KeyboardEvent) {
  const { rows, list } = moving.tree
  const places = placesIn(rows)
  const start = moving.drop ?? { target: moving.keys[0]!, position: 'before' }
  const order = filterOrder(
    arrayOrder(() => places),
    (drop) => moving.allows(drop) && !changesNothing(moving, drop),
  )
  function moveTo(drop: Drop | undefined) {
    moving.aim(drop)
    if (moving.drop) list.reveal(moving.drop.target)
  }
  const layout = lineLayout(order, { orientation: 'vertical', dir: 'ltr', pageSize: PAGE_SIZE })
  navigate({ layout, edge: 'stop', current: places.find((drop) => isSameDrop(drop, start)), moveTo }, event)
}

/** Right and Left open and close the target, as they do the focused row at other times. */
function openTarget(moving: Moving, target: TreeNode | undefined, event: KeyboardEvent) {
  const { tree } = moving
  const { into, out } = arrowKeys('vertical', directionOf(tree.root.value!))
  if (!target || (event.key !== into && event.key !== out)) return
  const holdsMoved = moving.keys.some((key) => tree.outline.nodes.get(key)!.ancestors.includes(target))
  if (!holdsMoved) tree.setExpanded([target], event.key === into, { reason: 'keyboard', event })
}

/** Handles a key while rows are picked up. Focus stays where it is, and the keys move the place to drop at. */
export function moveByKey(moving: Moving, event: KeyboardEvent) {
  const { key } = event
  if (key === 'Escape') return moving.cancel()
  if (key === 'Enter' || key === ' ' || isShortcut(event, 'v')) return moving.finish()
  openTarget(moving, moving.tree.rows.nodeOf(moving.drop?.target), event)
  step(moving, event)
}
