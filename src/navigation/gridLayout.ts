import type { Layout } from './layout.types.js'
import { lineLayout, type LineOptions } from './lineLayout.js'
import type { Order } from './order.js'

export interface GridOptions<Key> extends Omit<LineOptions, 'orientation'> {
  /**
   * The cells of the row that is `offset` rows below the row of `key`. It is empty outside the grid, and `undefined`
   * if the row of `key` is unknown, as when a virtualiser has not rendered that cell.
   */
  rowAt(key: Key, offset: -1 | 0 | 1): readonly Key[] | undefined
}

/** Items in rows and columns. Left and Right follow the reading order, and so go on into the next row. */
export function gridLayout<Key>(order: Order<Key>, { rowAt, ...options }: GridOptions<Key>): Layout<Key> {
  const line = lineLayout(order, { ...options, orientation: 'horizontal' })
  return {
    order,
    keyMap: { ...line.keyMap, ArrowUp: 'up', ArrowDown: 'down' },
    targetOf(from, move) {
      if (move !== 'up' && move !== 'down') return line.targetOf(from, move)
      const step = move === 'down' ? 1 : -1
      const column = from === undefined ? undefined : rowAt(from, 0)?.indexOf(from)
      if (column === undefined) return order.next(from, step)
      const row = rowAt(from!, step)
      // A shorter row has no cell in this column, so its last cell is the nearest.
      return row?.[column] ?? row?.at(-1)
    },
  }
}
