import { afterDispatch } from '../dom/afterDispatch.js'
import { targetOf } from '../dom/events.js'
import { unshadowed } from '../dom/unshadowed.js'
import { controlOf } from './browserChanges.js'
import type { NativeInput } from './control.types.js'
import { defaultButtonOf, elementsOf, requestSubmit } from './nativeForm.js'

/**
 * Submits a form as Enter in a native control does. It clicks the default button if there is one, so a disabled default
 * button blocks it.
 */
export function submitImplicitly(form: HTMLFormElement | null | undefined) {
  const button = form && defaultButtonOf(form)
  if (button) button.click()
  else requestSubmit(form)
}

/** In HTML, Enter submits a form without a submit button only if the form has exactly one input of these types. */
const isTextField = ({ type }: NativeInput) =>
  /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/.test(type)

const isOurHiddenInput = (input: NativeInput) => !!controlOf(input) && input.hasAttribute('aria-hidden')

function handleKeypress(event: Event) {
  const input = targetOf(event) as NativeInput
  if ((event as KeyboardEvent).key !== 'Enter' || !isTextField(input) || !input.form) return
  const { form } = input
  afterDispatch(event, () => {
    const counted = elementsOf(form).filter(isTextField)
    const seen = new Set(
      counted.filter((each) => !isOurHiddenInput(each)).map((each) => controlOf(each) ?? each),
    )
    if (event.defaultPrevented || counted.length === 1 || seen.size !== 1 || defaultButtonOf(form)) return
    event.preventDefault()
    requestSubmit(form)
  })
}

/**
 * Keeps Enter working in a form that has no submit button and only one visible text control. The browser also counts
 * our hidden inputs and every input of an OTP field, and so would refuse to submit.
 */
export function keepImplicitSubmission(input: NativeInput) {
  if (!isOurHiddenInput(input) || !isTextField(input)) return
  // The form that the `form` attribute names may be added to the page later, so listen on the root node.
  const target = input.hasAttribute('form') ? input.getRootNode() : unshadowed(input.form)
  target?.addEventListener('keypress', handleKeypress, true)
}
