import { useUniqueId } from '../dom/uniqueId.js'

/** Ids that stay with their items when the order changes, so that `aria-activedescendant` keeps naming the same item. */
export function itemIds() {
  const prefix = useUniqueId()
  const serials = new WeakMap<object, number>()
  let count = 0

  return (key: unknown) => {
    if (Object(key) !== key)
      return `${prefix}-${(typeof key)[0]}${String(key).replace(/[\s%]/g, encodeURIComponent)}`
    if (!serials.has(key as object)) serials.set(key as object, count++)
    return `${prefix}-${serials.get(key as object)}`
  }
}
