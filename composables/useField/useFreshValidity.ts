import { watch } from 'vue'
import { mayUseOrcaIn } from '../../src/aria/orca.js'
import { writeAttributes } from '../../src/dom/write.js'
import type { FieldState } from '../../src/form/control.types.js'

/** Firefox makes a new accessible object for an element whose role changes, even if it changes back at once. */
function renew(input: Element) {
  const role = input.getAttribute('role') ?? undefined
  writeAttributes(input, { role: 'none' })
  writeAttributes(input, { role })
}

/**
 * Firefox goes on reporting the `aria-invalid="false"` that an input started with, so Orca would never call it invalid.
 * The input is renewed for that, but not under the user's hands, as Orca would then read all of it again.
 */
export function useFreshValidity(control: HTMLElement, getState: () => FieldState) {
  if (!mayUseOrcaIn('Firefox', control)) return
  const stop = watch(
    getState,
    ({ valid, focused }, before) => {
      if (valid !== false || (focused && before.focused)) return
      const inputs = [control, ...control.querySelectorAll('[aria-invalid]')]
      inputs.filter((input) => input.matches('[required][aria-invalid=true]')).forEach(renew)
      stop()
    },
    { flush: 'post' },
  )
}
