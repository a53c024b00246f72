import type { Direction, Orientation } from '../types.js'
import { arrowKeys } from './arrowKeys.js'
import type { KeyMap, Layout } from './layout.types.js'
import type { Order } from './order.js'

/** How many items Page Up and Page Down move by, unless the user sets another number. */
export const PAGE_SIZE = 10

export interface LineOptions {
  /** With `'both'`, all four arrow keys move along the line, as they do among radio buttons. */
  orientation: Orientation | 'both'
  dir: Direction
  /** Without a page size, Page Up and Page Down are left to the browser. */
  pageSize?: number
}

export function lineKeyMap({ orientation, dir, pageSize }: LineOptions) {
  const { previous, next, out, into } = arrowKeys(orientation === 'both' ? 'vertical' : orientation, dir)
  const keyMap: KeyMap = { [previous]: 'previous', [next]: 'next', Home: 'first', End: 'last' }
  if (orientation === 'both') Object.assign(keyMap, { [out]: 'previous', [into]: 'next' })
  if (pageSize !== undefined) Object.assign(keyMap, { PageUp: 'page-up', PageDown: 'page-down' })
  return keyMap
}

/** Items in one row or one column. */
export function lineLayout<Key>(order: Order<Key>, options: LineOptions): Layout<Key> {
  return {
    order,
    keyMap: lineKeyMap(options),
    targetOf(from, move) {
      const step = move === 'next' || move === 'first' || move === 'page-down' ? 1 : -1
      if (move === 'first' || move === 'last') return order.next(undefined, step)
      if (move === 'next' || move === 'previous') return order.next(from, step)

      // A page move stops at the end of the line.
      let target = from
      for (let count = 0; count < options.pageSize!; count++) target = order.next(target, step) ?? target
      return target
    },
  }
}
