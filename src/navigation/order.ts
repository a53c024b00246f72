export type Step = 1 | -1

/** Items in order, whether they come from an array or from the page. Each has a key that is not `undefined` or `null`. */
export interface Order<Key> {
  /** The item after `from`, or before it if `step` is -1. Without `from`, the first item in that direction. */
  next(from: Key | undefined, step: Step): Key | undefined
}

/** The order of an array whose items are their own keys. The array is read once, on the first step. */
export function arrayOrder<Key>(getKeys: () => readonly Key[]): Order<Key> {
  let keys: readonly Key[] | undefined
  /** Where the last step landed, so that a walk through the array does not search it at each step. */
  let index = -1
  return {
    next(from, step) {
      keys ??= getKeys()
      if (from === undefined) index = step > 0 ? -1 : keys.length
      else if (keys[index] !== from) index = keys.indexOf(from)
      return keys[(index += step)]
    },
  }
}

/** The same order without the items that fail `isIncluded`. */
export function filterOrder<Key>(order: Order<Key>, isIncluded: (key: Key) => boolean): Order<Key> {
  return {
    next(from, step) {
      let key = order.next(from, step)
      while (key !== undefined && !isIncluded(key)) key = order.next(key, step)
      return key
    },
  }
}
