import { shallowRef, triggerRef } from 'vue'
import type { Mounting } from '../reactivity/Mounting.js'

/** What other families need from a Plinth form. They import only this type, so they bundle none of its code. */
export interface FormLink {
  readonly mounting: Mounting
  /** Validates the fields inside an element, as a submission would, and moves focus to the first invalid one. */
  checkSection(section: HTMLElement): boolean | Promise<boolean>
}

const forms = new WeakMap<Element, FormLink>()
const registrations = /* @__PURE__ */ shallowRef()

/** Registers a form's element, so that it can be found from its inputs, wherever they are rendered. */
export function registerForm(element: Element, form: FormLink) {
  if (forms.get(element) === form) return
  forms.set(element, form)
  form.mounting.after(() => triggerRef(registrations))
}

/**
 * The Plinth form that an input belongs to, if any. An effect that calls this runs again when a new form is registered.
 */
export function formOf(input: { form: Element | null }) {
  void registrations.value
  return (input.form && forms.get(input.form)) || undefined
}
