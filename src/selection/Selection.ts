import { computed } from 'vue'
import { toKey } from '../collection/itemKey.js'
import type { Cause } from '../reactivity/emit.js'
import type { Redo } from '../reactivity/PendingChanges.js'
import type { Props } from '../types.js'

export type SelectionCause = Cause & Props

/** Where a selection's model is kept: a `Controlled`, an `EditableValue` or a form control. */
export interface SelectionStore {
  readonly value: unknown
  /** The model that the next change builds on, if an owner that answers late has not taken the last change yet. */
  readonly latest?: unknown
  request(model: unknown, cause: SelectionCause, redo?: Redo<unknown>): boolean
}

export interface SelectionOptions<Value> {
  /** Whether several values can be selected. */
  isMultiple?(): boolean | undefined
  /** Whether the model is an array even when only one value can be selected, as an accordion's is. */
  isAlwaysArray?: boolean
  /** The key that identifies a value. By default, the value itself. */
  keyOf?(value: Value): unknown
  /** The user's own comparison, for values with different keys. It never gets `null`. */
  getEquality?(): ((itemValue: Value, selected: Value) => boolean) | undefined
}

/** Which values are selected. Every change goes through the store, whose owner can cancel it or answer late. */
export class Selection<Value = unknown> {
  private readonly keySet = computed(() => new Set(this.values.map((value) => this.keyOf(value))))

  constructor(
    private readonly store: SelectionStore,
    private readonly options: SelectionOptions<Value> = {},
  ) {}

  get isMultiple() {
    return !!this.options.isMultiple?.()
  }

  /** The selected values. A single model of `null` is one value here, as an item may stand for `null`. */
  get values() {
    return this.valuesIn(this.store.value)
  }

  /** The values that the next change builds on. */
  get latest() {
    const { latest = this.store.value } = this.store
    return this.valuesIn(latest)
  }

  get keys(): ReadonlySet<unknown> {
    return this.keySet.value
  }

  keyOf(value: Value) {
    return (this.options.keyOf ?? toKey)(value)
  }

  isEqual(itemValue: Value, selected: Value) {
    if (this.keyOf(itemValue) === this.keyOf(selected)) return true
    const areComparable = (itemValue ?? null) !== null && selected !== null
    return areComparable && !!this.options.getEquality?.()?.(itemValue, selected)
  }

  /** Whether a value is selected. This takes constant time, unless the user's comparison must be asked. */
  has(value: Value) {
    if (this.keys.has(this.keyOf(value))) return true
    return !!this.options.getEquality?.() && this.values.some((each) => this.isEqual(value, each))
  }

  /** Whether exactly these values are selected, in any order. */
  consistsOf(values: readonly Value[]) {
    return values.length === this.values.length && values.every((value) => this.has(value))
  }

  /** The values in a model. A model that should be an array, and is not, has none. */
  valuesIn(model: unknown): readonly Value[] {
    if (!this.isArray) return [model as Value]
    return Array.isArray(model) ? model : []
  }

  /** Selects or deselects one value. Like the other changes, it returns false if the change was cancelled. */
  set(value: Value, isSelected: boolean, cause: SelectionCause) {
    if (!this.isArray) return this.replace(isSelected ? [value] : [], cause)
    const edit = (values: readonly Value[]) => {
      const others = this.isMultiple ? values.filter((each) => !this.isEqual(value, each)) : []
      return isSelected ? [...others, value] : others
    }
    // A late owner may refuse an earlier change. This one is then made again, on the model that the owner kept.
    const redo = (model: unknown) => edit(this.valuesIn(model))
    return this.store.request(edit(this.latest), cause, redo)
  }

  toggle(value: Value, cause: SelectionCause) {
    return this.set(value, !this.latest.some((each) => this.isEqual(value, each)), cause)
  }

  /** Selects these values and no others. */
  replace(values: readonly Value[], cause: SelectionCause) {
    const model = this.isArray ? values : values.length ? values[0] : null
    return this.store.request(model, cause)
  }

  private get isArray() {
    return this.options.isAlwaysArray || this.isMultiple
  }
}
