import type { NativeButtonOptions } from '../press/pressableProps.js'

/** A group of items under a heading. The object may have any other properties. */
export interface ItemGroup<Item> {
  /** The items in this group. */
  items: readonly Item[]
}

export interface ValueFunctions<Value> {
  /**
   * Returns whether an item's value equals a selected value. By default, values are compared by identity, and a
   * reactive proxy equals its original object.
   */
  isItemEqualToValue?: (itemValue: Value, value: Value) => boolean
  /**
   * Returns the label of a value. By default, the value's `label` property, or the label of its entry in `items`, or
   * else the value itself.
   */
  itemToStringLabel?: (value: Value) => string
  /**
   * Returns the text that a form submits for a value. By default, this is the `value` of a `{ value, label }` object,
   * JSON for any other object, and otherwise the value itself. If you set it, `@form-submit` and a form's schema also get
   * this text instead of the value.
   */
  itemToStringValue?: (value: Value) => string
}

export interface OptionOptions<Value = unknown> extends NativeButtonOptions {
  /**
   * The value that picking this item selects. The value may be of any type, and must be unique among the items.
   * @default null
   */
  value?: Value
  /**
   * Prevents the item from being picked. The item can still be highlighted.
   * @default false
   */
  disabled?: boolean
}

export interface OptionState {
  /** Whether the item is selected. */
  selected: boolean
  /** Whether the item is highlighted. */
  highlighted: boolean
  /** Whether the item is disabled. */
  disabled: boolean
}

export interface SelectionBehaviorOptions {
  /**
   * With `'toggle'`, a click adds an item to several selected ones or removes it, and arrow keys select nothing. With
   * `'replace'`, a click or an arrow key selects one item, as in a file manager, and Ctrl or Command keeps the others.
   * @default 'toggle'
   */
  selectionBehavior?: 'toggle' | 'replace'
}

/** Why the selection of a listbox or a tree changed. `'keyboard'` is an arrow key, typeahead or Ctrl+A. */
export type SelectionReason = 'item-press' | 'keyboard' | 'input-change' | 'form-reset' | 'none'
