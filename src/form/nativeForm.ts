import { unshadowed } from '../dom/unshadowed.js'
import type { NativeInput } from './control.types.js'

/** The controls of a form, including those linked by a `form` attribute. Empty if the element is not a form. */
export const elementsOf = (form: Element | null | undefined) =>
  Array.from(unshadowed(form as HTMLFormElement | undefined)?.elements ?? []) as NativeInput[]

export const requestSubmit = (form: HTMLFormElement | null | undefined) => unshadowed(form)?.requestSubmit()

/** The submit button that Enter clicks. It may be an `<input type="image">`, which `form.elements` leaves out. */
export function defaultButtonOf(form: HTMLFormElement) {
  const root = unshadowed(form).getRootNode() as ParentNode
  const candidates = root.querySelectorAll<HTMLButtonElement | NativeInput>('button,input')
  return [...candidates].find((each) => each.form === form && ['submit', 'image'].includes(each.type))
}
