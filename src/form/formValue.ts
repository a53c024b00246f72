import { toRaw } from 'vue'
import { warn } from '../warn.js'

/**
 * Converts a value to text. Returns `undefined` if it is circular or contains a `BigInt`, which JSON cannot represent.
 */
function toText(value: unknown) {
  try {
    return value && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '')
  } catch {
    return undefined
  }
}

const warned = new WeakSet<object>()

/** Converts a value to the text that a form submits. Pass the control's `name` to get a warning if that fails. */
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
  // The text must not be empty, or the browser would treat a required control as having no value.
  return Object.prototype.toString.call(value)
}
