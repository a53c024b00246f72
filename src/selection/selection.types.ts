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
