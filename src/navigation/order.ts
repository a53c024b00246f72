export type Step = 1 | -1

/** Items in order, whether they come from an array or from the page. Each is known by a key, never `undefined` or `null`. */
export interface Order<Key> {
  /** The neighbour of `from`; without `from`, the first item in that direction. */
  next(from: Key | undefined, step: Step): Key | undefined
  label(key: Key): string
}

export type Move = 'next' | 'previous' | 'first' | 'last' | 'page-down' | 'page-up'

const DEFAULT_PAGE_SIZE = 10

/** Where a move from `from` lands. Only single steps loop: a page stops at the end. */
export function findTarget<Key>(
  order: Order<Key>,
  from: Key | undefined,
  move: Move,
  loop: boolean,
  pageSize = DEFAULT_PAGE_SIZE,
) {
  const step = move === 'next' || move === 'first' || move === 'page-down' ? 1 : -1
  if (move === 'first' || move === 'last') return order.next(undefined, step)
  if (move === 'next' || move === 'previous') {
    return order.next(from, step) ?? (loop ? order.next(undefined, step) : from)
  }

  let target = from
  for (let count = 0; count < pageSize; count++) target = order.next(target, step) ?? target
  return target
}
