import { nextTick } from 'vue'

/** The browser changes an input before it asks. If that is refused or vetoed, no render would change it back. */
export async function restoreInput(input: HTMLInputElement | undefined, getValue: () => string) {
  await nextTick()
  if (input && input.value !== getValue()) input.value = getValue()
}
