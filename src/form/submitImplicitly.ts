/** Submits as Enter in a native control does: by the form's default button, which may be disabled. */
export function submitImplicitly(form: HTMLFormElement | null | undefined) {
  const controls = Array.from(form?.elements ?? []) as HTMLButtonElement[]
  const button = controls.find(({ type }) => type === 'submit')
  if (button) button.click()
  else form?.requestSubmit()
}
