import type { InjectionKey } from 'vue'
import type { ItemIndex } from './ItemIndex.js'
import type { ItemList } from './ItemList.js'

/** What a virtualizer needs to know of a widget. */
export interface VirtualSource {
  list: ItemList
  /** The items to render. They may be in groups, or be a record of labels. */
  getItems(): object | undefined
  /** The same items without their groups. A widget that has no index gets one over the values of its options. */
  index?: ItemIndex<unknown>
  /** The user's function that gives an option's label. */
  getToLabel?(): ((value: unknown) => string) | undefined
  /** The key of the item that Tab lands on, which must always be rendered. */
  getTabStop?(): unknown
}

/** A listbox, a select, a combobox, an autocomplete or a tree. */
export interface ListOwner {
  readonly virtualSource: VirtualSource
}

export const LIST_OWNER: InjectionKey<ListOwner> = Symbol()

/** The source of a select or a listbox, whose `items` give the values and labels of its options. */
export const sourceOfOptions = (
  list: ItemList,
  options: { items?: object; itemToStringLabel?: (value: unknown) => string },
): VirtualSource => ({ list, getItems: () => options.items, getToLabel: () => options.itemToStringLabel })
