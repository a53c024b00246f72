import { computed } from 'vue'
import { isSameValue } from '../sameValue.js'

/** A `computed` of an array or a plain object. It keeps its old result while the members are the same. */
export const stableComputed = <Value extends object>(get: () => Value) =>
  computed((before?: Value) => {
    const value = get()
    return before && isSameValue(Object.values(before), Object.values(value)) ? before : value
  })
