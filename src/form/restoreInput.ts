import { nextTick } from 'vue'

/** The browser changes an input before it asks. If that is refused or vetoed, no render would change it back. */
export async function restoreInput<Key extends 'value' | 'checked'>(
  input: HTMLInputElement | undefined,
  key: Key,
  getValue: () => HTMLInputElement[Key],
) {
  await nextTick()
  if (input && input[key] !== getValue()) input[key] = getValue()
}
