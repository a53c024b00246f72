import { markRaw, toValue, type MaybeRefOrGetter } from 'vue'
import type { ItemGroup } from '../../src/selection/selection.types.js'

export type ItemList<Item> = readonly Item[] | readonly ItemGroup<Item>[]

/** Items, with the functions that give each a value and a label. Pass this as a combobox's `items`. */
export interface ComboboxItems<Item, Value> {
  /** The items, or `undefined` while they load. */
  readonly data: ItemList<Item> | undefined
  /** Returns the value that the model holds for an item. */
  getValue(item: Item): Value
  /** Returns the text that is shown and searched for an item. */
  getLabel(item: Item): string
}

export const isCollection = (items: object | undefined): items is ComboboxItems<unknown, unknown> =>
  !!items && 'getValue' in items

/** Lets a combobox list your objects while its model holds their ids. `data` is `undefined` while it loads. */
export function createComboboxItems<Item, Value extends string | number | bigint | boolean>(
  data: MaybeRefOrGetter<readonly ItemGroup<Item>[] | readonly Item[] | undefined>,
  { getValue, getLabel }: { getValue: (item: Item) => Value; getLabel: (item: Item) => string },
): ComboboxItems<Item, Value> {
  return markRaw({
    get data() {
      return toValue(data)
    },
    getValue,
    getLabel,
  })
}
