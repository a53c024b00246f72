import { shallowRef, triggerRef } from 'vue'
import type { Fields } from './Fields.js'

const forms = new WeakMap<Element, Fields>()
const registrations = /* @__PURE__ */ shallowRef()

/** Lets the fields outside a form find it, once its element is in the page. */
export function registerForm(element: Element, form: Fields) {
  if (forms.get(element) === form) return
  forms.set(element, form)
  form.mounting.after(() => triggerRef(registrations))
}

/** The form of ours that the browser sends an input with, if any. An effect that asks runs again for each new form. */
export function formOf(input: { form: Element | null }) {
  void registrations.value
  return (input.form && forms.get(input.form)) || undefined
}
