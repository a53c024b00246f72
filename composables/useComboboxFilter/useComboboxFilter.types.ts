import type { Reactive } from '../../src/types.js'

export interface ComboboxFilterOptions {
  /**
   * The locale for matching. Letters that are separate in this locale do not match each other, such as `ä` and `a` in
   * Swedish. By default, all accents are ignored.
   */
  locale?: Intl.LocalesArgument
  /** The combobox's value. While the query equals the label of this value, every item matches. */
  value?: unknown
  /**
   * Whether the combobox is `multiple`. If it is, `value` is ignored.
   * @default false
   */
  multiple?: boolean
}

export type UseComboboxFilterParameters = Reactive<ComboboxFilterOptions>

export type Matcher = <Item>(item: Item, query: string, itemToString?: (item: Item) => string) => boolean

export interface UseComboboxFilterReturnValue {
  /** Returns whether an item's text contains the query. */
  contains: Matcher
  /** Returns whether an item's text starts with the query. */
  startsWith: Matcher
  /** Returns whether an item's text ends with the query. */
  endsWith: Matcher
}
