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
  /** Whether the model passes a test now, and still will if a late answer arrives. */
  keeps?(isIt: (model: unknown) => boolean): boolean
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
    return this.valuesIn(this.latestModel)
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

  /** Returns a test of whether a value equals one of `values`. It takes constant time, as `has` does. */
  among(values: readonly Value[]) {
    const keys = new Set(values.map((value) => this.keyOf(value)))
    const compares = !!this.options.getEquality?.()
    return (value: Value) =>
      keys.has(this.keyOf(value)) || (compares && values.some((each) => this.isEqual(value, each)))
  }

  /** Whether exactly these values are selected, in any order. */
  consistsOf(values: readonly Value[]) {
    return values.length === this.values.length && values.every((value) => this.has(value))
  }

  /** Whether exactly these values are selected, and still will be when the owner answers any pending change. */
  staysAt(values: readonly Value[]) {
    const isIt = (model: unknown) => {
      const selected = this.valuesIn(model)
      return values.length === selected.length && values.every(this.among(selected))
    }
    return this.store.keeps?.(isIt) ?? isIt(this.latestModel)
  }

  /** The values in a model. A model that should be an array, and is not, has none. */
  valuesIn(model: unknown): readonly Value[] {
    if (!this.isArray) return [model as Value]
    return Array.isArray(model) ? model : []
  }

  /** Selects or deselects one value. Like the other changes, it returns false if the change was cancelled. */
  set(value: Value, isSelected: boolean, cause: SelectionCause) {
    if (!this.isArray) return this.replace(isSelected ? [value] : [], cause)
    return this.edit(cause, (values) => {
      const others = this.isMultiple ? values.filter((each) => !this.isEqual(value, each)) : []
      return isSelected ? [...others, value] : others
    })
  }

  /** Selects or deselects many values in one change. The model must be an array. */
  setAll(values: readonly Value[], isSelected: boolean, cause: SelectionCause) {
    return this.edit(cause, (before) => {
      const isKnown = this.among(isSelected ? before : values)
      const changed = (isSelected ? values : before).filter((value) => !isKnown(value))
      return isSelected ? [...before, ...changed] : changed
    })
  }

  /** Changes an array model. A late owner may refuse an earlier change, and `change` then runs on what the owner kept. */
  edit(cause: SelectionCause, change: (values: readonly Value[]) => readonly Value[]) {
    return this.store.request(change(this.latest), cause, (model) => change(this.valuesIn(model)))
  }

  toggle(value: Value, cause: SelectionCause) {
    return this.set(value, !this.latest.some((each) => this.isEqual(value, each)), cause)
  }

  /** Selects these values and no others. */
  replace(values: readonly Value[], cause: SelectionCause) {
    const model = this.isArray ? values : values.length ? values[0] : null
    return this.store.request(model, cause)
  }

  private get latestModel() {
    const { latest = this.store.value } = this.store
    return latest
  }

  private get isArray() {
    return this.options.isAlwaysArray || this.isMultiple
  }
}
