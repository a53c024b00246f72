import { arrowKeys } from './arrowKeys.js'
import type { Layout } from './layout.types.js'
import { lineLayout, type LineOptions } from './lineLayout.js'
import type { Order } from './order.js'

export interface TreeOptions<Key> extends Omit<LineOptions, 'orientation'> {
  parentOf(key: Key): Key | undefined
  /** Whether a branch is expanded. It is `undefined` for a leaf. */
  isExpanded(key: Key): boolean | undefined
  setExpanded(key: Key, isExpanded: boolean, event?: Event): void
}

/** The visible rows of a tree, with the arrow keys of the WAI-ARIA tree pattern. */
export function treeLayout<Key>(order: Order<Key>, options: TreeOptions<Key>): Layout<Key> {
  const { parentOf, isExpanded, setExpanded } = options
  const line = lineLayout(order, { ...options, orientation: 'vertical' })
  const { into, out } = arrowKeys('vertical', options.dir)

  return {
    order,
    keyMap: { ...line.keyMap, [into]: 'into', [out]: 'out' },
    handleInPlace(from, move, event) {
      if (from === undefined || (move !== 'into' && move !== 'out')) return false
      const shouldExpand = move === 'into'
      const isChange = isExpanded(from) === !shouldExpand
      if (isChange) setExpanded(from, shouldExpand, event)
      return isChange
    },
    targetOf(from, move) {
      if (move !== 'into' && move !== 'out') return line.targetOf(from, move)
      if (from === undefined) return undefined
      if (move === 'out') return parentOf(from)
      const next = order.next(from, 1)
      return next !== undefined && parentOf(next) === from ? next : undefined
    },
  }
}
