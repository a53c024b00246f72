import { computed, toRaw, toValue } from 'vue'
import { indexSequence } from '../../src/navigation/indexSequence.js'
import { warn } from '../../src/warn.js'
import type { ItemData } from './useList.types.js'

export type IndexedItems<Item> = ReturnType<typeof indexItems<Item>>

/** Looks items up by key in constant time. `renderedText` is the label of last resort. */
export function indexItems<Item>(
  data: ItemData<Item>,
  user: string,
  renderedText?: (key: unknown) => string | undefined,
) {
  const items = computed(() => toValue(data.items))
  const keyOf = (item: Item): unknown => toRaw(data.getItemKey ? data.getItemKey(item) : item)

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
  const indexOfKey = (key: unknown) => indexes.value.get(key)

  function labelAt(index: number) {
    const item = at(index)
    if (data.getItemLabel) return data.getItemLabel(item)
    if (typeof item !== 'object' || !item) return renderedText?.(keyAt(index)) ?? String(item)
    return 'label' in item ? String(item.label) : (renderedText?.(keyAt(index)) ?? '')
  }

  const everyIndex = indexSequence(() => items.value.length, labelAt)
  const sequence: typeof everyIndex = {
    label: labelAt,
    // A duplicate stands for its first occurrence, so stepping onto it would jump back there.
    next(from, step) {
      let index = everyIndex.next(from, step)
      while (index !== undefined && indexOfKey(keyAt(index)) !== index) index = everyIndex.next(index, step)
      return index
    },
  }

  return {
    items,
    sequence,
    at,
    keyOf,
    keyAt,
    indexOfKey,
    /** A menu item's `value` may be the key, or the item. */
    indexOfValue: (value: unknown) =>
      indexOfKey(toRaw(value)) ??
      (value && typeof value === 'object' ? indexOfKey(keyOf(value as Item)) : undefined),
    isDisabledAt: (index: number | undefined) =>
      index !== undefined && !!data.isItemDisabled?.(at(index), index),
    positionAt: (index: number | undefined) =>
      index === undefined ? undefined : { 'aria-setsize': items.value.length, 'aria-posinset': index + 1 },
  }
}
