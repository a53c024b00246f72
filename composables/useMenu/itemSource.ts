import { elementOrder } from '../../src/collection/elementOrder.js'
import type { Order } from '../../src/navigation/order.js'
import type { Registry } from '../../src/collection/Registry.js'
import type { Props } from '../../src/types.js'
import type { Item } from './Item.js'

/** Where a menu's items come from, and so what the highlight knows each of them by. */
export interface ItemSource {
  order: Order<unknown>
  keyOf(item: Item): unknown
  /** The item that is rendered for a key. */
  itemOf(key: unknown): Item | undefined
  /** What only data can tell of the item with this value. */
  data?: {
    valueFor(key: unknown): unknown
    indexOf(value: unknown): number | undefined
    isDisabled(value: unknown): boolean
    attributesFor(value: unknown): Props | undefined
  }
}

/** The items are those on the page, and each is its own key. */
export function renderedSource(registry: Registry<Item>, getRoot: () => Element | undefined): ItemSource {
  return {
    order: elementOrder(registry, getRoot, (item) => item.label),
    keyOf: (item) => item,
    itemOf: (key) => key as Item,
  }
}
