import { computed, toRaw, toValue, type MaybeRefOrGetter } from 'vue'
import { warn } from '../warn.js'
import type { Order } from '../navigation/order.js'

export interface ItemData<Item> {
  /** All the items, in order. They need not be rendered. */
  items: MaybeRefOrGetter<readonly Item[]>
  /** What tells an item from the others when the array is rebuilt. By default, the item itself. */
  getItemKey?: (item: Item) => unknown
  /** An item's text, for typeahead. By default: an object's `label`, else its element's text, else the string or number itself. */
  getItemLabel?: (item: Item) => string
  /** Whether an item is disabled: it can be reached, but not picked. */
  isItemDisabled?: (item: Item, index: number) => boolean
}

export type IndexedItems<Item> = ReturnType<typeof indexItems<Item>>

/** To a collection `undefined` and `null` mean no item, and Vue's sets warn of `NaN`. Such items go by stand-ins. */
const UNDEFINED = Symbol('undefined')
const NULL = Symbol('null')
const NAN = Symbol('NaN')

export function toKey(given: unknown): unknown {
  if (Number.isNaN(given)) return NAN
  return toRaw(given) ?? (given === null ? NULL : UNDEFINED)
}

export function fromKey(key: unknown) {
  if (key === NAN) return NaN
  return key === NULL || key === UNDEFINED ? null : key
}

/** Orders an array's items, and looks them up by key in constant time. `renderedText` is the label of last resort. */
export function indexItems<Item>(
  data: ItemData<Item>,
  user: string,
  renderedText?: (key: unknown) => string | undefined,
) {
  const items = computed(() => toValue(data.items))
  const keyOf = (item: Item) => toKey(data.getItemKey ? data.getItemKey(item) : item)

  const indexes = computed(() => {
    const byKey = new Map<unknown, number>()
    items.value.forEach((item, index) => {
      const key = keyOf(item)
      if (!byKey.has(key)) byKey.set(key, index)
    })
    if (process.env.NODE_ENV !== 'production' && byKey.size < items.value.length) {
      warn(`${user}() was given duplicate items. Make each unique, or tell them apart with \`getItemKey\`.`)
    }
    return byKey
  })

  const at = (index: number) => items.value[index] as Item
  const keyAt = (index: number) => keyOf(at(index))
  const indexOf = (key: unknown) => indexes.value.get(key)

  const order: Order<unknown> = {
    label(key) {
      const item = at(indexOf(key)!)
      if (data.getItemLabel) return data.getItemLabel(item)
      if (typeof item !== 'object' || !item) return renderedText?.(key) ?? String(item)
      return 'label' in item ? String(item.label) : (renderedText?.(key) ?? '')
    },
    next(from, step) {
      const { length } = items.value
      const start = indexOf(from) ?? (step > 0 ? -1 : length)
      for (let index = start + step; index >= 0 && index < length; index += step) {
        // A duplicate stands for its first occurrence, so stepping onto it would jump back there.
        const key = keyAt(index)
        if (indexOf(key) === index) return key
      }
    },
  }

  function isDisabled(key: unknown) {
    const index = indexOf(key)
    return index !== undefined && !!data.isItemDisabled?.(at(index), index)
  }

  /** Where an item is among all, which assistive technology cannot count if only some are rendered. */
  const positionAttributes = (index: number | undefined) =>
    index === undefined ? undefined : { 'aria-setsize': items.value.length, 'aria-posinset': index + 1 }

  return { items, order, at, keyOf, keyAt, indexOf, isDisabled, positionAttributes }
}
