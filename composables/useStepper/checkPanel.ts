import { unshadowed } from '../../src/dom/unshadowed.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { formOf } from '../../src/form/formsByElement.js'
import { isInvalidInput } from '../../src/form/problems.js'

/** Whether a panel's answers are valid, by its `Form`, or else by the browser's constraints. It reports an error. */
export function checkPanel(
  panel: HTMLElement,
  around: HTMLFormElement | null,
  reveal: () => Promise<unknown>,
) {
  const inputs = [...unshadowed(panel).querySelectorAll<NativeInput>('input,textarea,select')]
  // The panel may have a form of its own, and a field's control need not have an input.
  const form = [...inputs, { form: around }].map(formOf).find(Boolean)
  if (form) return form.checkSection(panel)
  const invalid = inputs.find(
    (input) => input.form && !unshadowed(input.form).noValidate && isInvalidInput(input),
  )
  if (invalid) void reveal().then(() => invalid.reportValidity())
  return !invalid
}
