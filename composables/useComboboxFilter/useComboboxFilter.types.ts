import type { Reactive } from '../../src/types.js'

export interface ComboboxFilterOptions {
  /** The locale whose own letters are kept apart, as Swedish keeps `ä` from `a`. By default, no accent counts. */
  locale?: Intl.LocalesArgument
  /** The combobox's value. While the query is its label, every item matches. */
  value?: unknown
  /**
   * Whether the combobox is `multiple`, in which case `value` does not count.
   * @default false
   */
  multiple?: boolean
}

export type UseComboboxFilterParameters = Reactive<ComboboxFilterOptions>

export type Matcher = <Item>(item: Item, query: string, itemToString?: (item: Item) => string) => boolean

export interface UseComboboxFilterReturnValue {
  /** Whether an item's text has the query in it. */
  contains: Matcher
  /** Whether it starts with the query. */
  startsWith: Matcher
  /** Whether it ends with the query. */
  endsWith: Matcher
}
