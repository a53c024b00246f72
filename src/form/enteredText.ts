import type { NativeInput } from './control.types.js'

/** What each input held after we last wrote to it. */
const written = new WeakMap<NativeInput, string>()

function contentOf(input: NativeInput) {
  if (input.localName !== 'select') return input.value
  const { options } = input as unknown as HTMLSelectElement
  return Array.from(options, ({ selected }) => Number(selected)).join('')
}

/** What a server's HTML put in an input. The browser cleans that: it drops a date that has a time, for one. */
function serverContentOf(input: NativeInput) {
  // A copy of a `<select>` has its default options selected.
  const copy = input.cloneNode(true) as NativeInput
  if (input.localName !== 'select') copy.value = input.defaultValue
  return contentOf(copy)
}

export const noteWritten = (input: NativeInput) => written.set(input, contentOf(input))

/** Whether an input holds something that neither we nor a server put there. */
export function hasEnteredText(input: NativeInput) {
  const content = contentOf(input)
  if (written.has(input)) return content !== written.get(input)
  return content !== input.defaultValue && content !== serverContentOf(input)
}
