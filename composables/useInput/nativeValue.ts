import type { NativeInput } from '../../src/form/control.types.js'

/** In these input types the user does not edit `value`, so we must not write to it. */
export const holdsNoText = (type: unknown) => type === 'checkbox' || type === 'radio' || type === 'file'

export const isList = (input: NativeInput) => input.type === 'select-multiple'

export const optionsOf = (input: NativeInput) => Array.from((input as unknown as HTMLSelectElement).options)

/** Reads the value of any kind of native control. */
export function readNative(input: NativeInput): unknown {
  if (isList(input)) return optionsOf(input).flatMap(({ selected, value }) => (selected ? [value] : []))
  if (input.type === 'checkbox') return input.checked
  if (input.type === 'radio') return input.checked ? input.value : ''
  if (input.type === 'file')
    return input.multiple ? Array.from(input.files ?? []) : (input.files?.[0] ?? null)
  return input.value
}
