import { toRaw } from 'vue'

// To a list, `undefined` and `null` mean "no item", and Vue's reactive sets warn about `NaN`. So these three values
// have symbols for keys.
const UNDEFINED = Symbol('undefined')
const NULL = Symbol('null')
const NAN = Symbol('NaN')

/** The key that a list or a selection stores for a value. An object and its reactive proxy have the same key. */
export function toKey(value: unknown): unknown {
  if (Number.isNaN(value)) return NAN
  return toRaw(value) ?? (value === null ? NULL : UNDEFINED)
}

/** The value of a key. `undefined` comes back as `null`. */
export function fromKey(key: unknown) {
  if (key === NAN) return NaN
  return key === NULL || key === UNDEFINED ? null : key
}
