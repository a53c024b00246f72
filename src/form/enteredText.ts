import type { NativeInput } from './control.types.js'

/** The content of each input just after we last wrote to it. */
const written = new WeakMap<NativeInput, string>()

function contentOf(input: NativeInput) {
  if (input.localName !== 'select') return input.value
  const { options } = input as unknown as HTMLSelectElement
  return Array.from(options, ({ selected }) => Number(selected)).join('')
}

/**
 * The content that the server's HTML gave an input, after the browser has sanitised it. For example, a date input drops
 * a value that includes a time.
 */
function serverContentOf(input: NativeInput) {
  // A copy of a `<select>` has its default options selected.
  const copy = input.cloneNode(true) as NativeInput
  if (input.localName !== 'select') copy.value = input.defaultValue
  return contentOf(copy)
}

export const noteWritten = (input: NativeInput) => written.set(input, contentOf(input))

/** Whether an input's content came from the user or the browser, rather than from us or the server. */
export function hasEnteredText(input: NativeInput) {
  const content = contentOf(input)
  if (written.has(input)) return content !== written.get(input)
  return content !== input.defaultValue && content !== serverContentOf(input)
}
