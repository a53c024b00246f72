import { computed, toValue, type MaybeRefOrGetter } from 'vue'
import { warn } from '../warn.js'
import { ItemIndex } from './ItemIndex.js'
import { toKey } from './itemKey.js'

export interface ItemData<Item> {
  /** All the items, in order. They need not be rendered. */
  items: MaybeRefOrGetter<readonly Item[]>
  /** Returns the key that identifies an item, even when the array is rebuilt. By default, the item itself. */
  getItemKey?: (item: Item) => unknown
  /**
   * An item's text, for typeahead. By default: an object's `label`, else its element's text, else the string or number
   * itself.
   */
  getItemLabel?: (item: Item) => string
  /** Whether an item is disabled. A disabled item can be highlighted, but not picked. */
  isItemDisabled?: (item: Item, index: number) => boolean
}

export type IndexedItems<Item> = ReturnType<typeof indexItems<Item>>

/** Indexes the `items` parameter of a composable, which a warning calls `composable`. */
export function indexItems<Item>(data: ItemData<Item>, composable: string) {
  const items = computed(() => toValue(data.items))
  const index = new ItemIndex<Item>({
    getItems: () => items.value,
    keyOf: (item) => toKey(data.getItemKey ? data.getItemKey(item) : item),
    onDuplicates() {
      if (process.env.NODE_ENV !== 'production')
        warn(
          `${composable}() was given duplicate items. Make each unique, or tell them apart with \`getItemKey\`.`,
        )
    },
  })

  function labelOf(key: unknown, getRenderedText?: () => string) {
    const item = index.at(index.indexOf(key)!)
    if (data.getItemLabel) return data.getItemLabel(item)
    if (typeof item !== 'object' || !item) return getRenderedText?.() || String(item)
    return 'label' in item ? String(item.label) : (getRenderedText?.() ?? '')
  }

  function isDisabled(key: unknown) {
    const at = index.indexOf(key)
    return at !== undefined && !!data.isItemDisabled?.(index.at(at), at)
  }

  return Object.assign(index, { labelOf, isDisabled })
}
