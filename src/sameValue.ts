import { toRaw } from 'vue'

/** An object that has been through a `ref` comes back as a proxy. */
export const isSame = (a: unknown, b: unknown) => a === b || Object.is(toRaw(a), toRaw(b))

/** Also true of two arrays with the same items in the same order. */
export const isSameValue = (a: unknown, b: unknown) =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => isSame(item, b[index]))
    : isSame(a, b)

/** A value as it is now, whatever its owner goes on to push into it. */
export const snapshot = <Value>(value: Value) => (Array.isArray(value) ? ([...value] as Value) : value)

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

/** True of two texts that differ only as a mask or a change of case makes them: `ab12` and `AB-12`. */
export const resembles = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && lettersOf(a) !== '' && lettersOf(a) === lettersOf(b)
