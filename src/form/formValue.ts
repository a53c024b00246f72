import { toRaw } from 'vue'
import { warn } from '../warn.js'

/** A value as text, or `undefined` if JSON cannot hold it: it is circular, or has a `BigInt` in it. */
function toText(value: unknown) {
  try {
    return value && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '')
  } catch {
    return undefined
  }
}

const warned = new WeakSet<object>()

/** A value as form data has it. `name` is given if a form is to send it. */
export function toFormValue(value: unknown, name?: string) {
  const text = toText(value)
  if (text !== undefined) return text
  if (process.env.NODE_ENV !== 'production' && name && !warned.has(toRaw(value as object))) {
    warned.add(toRaw(value as object))
    warn(
      `The control named "${name}" has a value that a form cannot send as JSON, as it is circular or holds a BigInt. ` +
        'Use its id as the value, or give a select or a combobox `item-to-string-value`.',
    )
  }
  // It must not be empty, or a required control would count as unfilled.
  return Object.prototype.toString.call(value)
}
