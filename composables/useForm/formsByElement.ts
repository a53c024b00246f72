import { shallowRef, triggerRef } from 'vue'
import type { FormModel } from './FormModel.js'

const forms = new WeakMap<Element, FormModel>()
const registrations = /* @__PURE__ */ shallowRef()

/** Registers a form's element, so that fields outside it can find the form through their `form` attribute. */
export function registerForm(element: Element, form: FormModel) {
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
