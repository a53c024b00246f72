export type Step = 1 | -1

/** Items in order, whether they come from an array or from the page. */
export interface Sequence<Item> {
  /** The neighbour of `from`; without `from`, the first item in that direction. */
  next(from: Item | undefined, step: Step): Item | undefined
  label(item: Item): string
}

export type Move = 'next' | 'previous' | 'first' | 'last' | 'page-down' | 'page-up'

export const DEFAULT_PAGE_SIZE = 10

/** Where a move from `from` lands. Only single steps loop: a page stops at the end. */
export function findTarget<Item>(
  sequence: Sequence<Item>,
  from: Item | undefined,
  move: Move,
  loop: boolean,
  pageSize = DEFAULT_PAGE_SIZE,
) {
  const step = move === 'next' || move === 'first' || move === 'page-down' ? 1 : -1
  if (move === 'first' || move === 'last') return sequence.next(undefined, step)
  if (move === 'next' || move === 'previous') {
    return sequence.next(from, step) ?? (loop ? sequence.next(undefined, step) : from)
  }

  let target = from
  for (let count = 0; count < pageSize; count++) target = sequence.next(target, step) ?? target
  return target
}
