import type { NativeInput } from '../../src/form/control.types.js'

/** These hold something other than their `value`, which is then not ours to write. */
export const holdsNoText = (type: unknown) => type === 'checkbox' || type === 'radio' || type === 'file'

export const isList = (input: NativeInput) => input.type === 'select-multiple'

export const optionsOf = (input: NativeInput) => Array.from((input as unknown as HTMLSelectElement).options)

/** What the user has put into a native control of any kind. */
export function readNative(input: NativeInput): unknown {
  if (isList(input)) return optionsOf(input).flatMap(({ selected, value }) => (selected ? [value] : []))
  if (input.type === 'checkbox') return input.checked
  if (input.type === 'radio') return input.checked ? input.value : ''
  if (input.type === 'file')
    return input.multiple ? Array.from(input.files ?? []) : (input.files?.[0] ?? null)
  return input.value
}
