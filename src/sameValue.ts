import { toRaw } from 'vue'

/** Compares two values, and treats an object and its reactive proxy as the same. */
export const isSame = (a: unknown, b: unknown) => a === b || Object.is(toRaw(a), toRaw(b))

/** Like `isSame`, but also true for two arrays that have the same items in the same order. */
export const isSameValue = (a: unknown, b: unknown) =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => isSame(item, b[index]))
    : isSame(a, b)

/** Copies an array, so that later changes to the original do not affect it. Returns other values as they are. */
export const snapshot = <Value>(value: Value) => (Array.isArray(value) ? ([...value] as Value) : value)

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

/** Whether two texts differ only in case and punctuation, as after an input mask: `ab12` and `AB-12`. */
export const resembles = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && lettersOf(a) !== '' && lettersOf(a) === lettersOf(b)
