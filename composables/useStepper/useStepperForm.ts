import { callWithAsyncErrorHandling, ErrorCodes, getCurrentInstance, watchPostEffect } from 'vue'
import { afterDispatch } from '../../src/dom/afterDispatch.js'
import { elementsAround, matches } from '../../src/dom/elements.js'
import { targetOf } from '../../src/dom/events.js'
import { listenToPage } from '../../src/dom/listen.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { elementsOf } from '../../src/form/nativeForm.js'
import { isInvalidInput } from '../../src/form/problems.js'
import { revealSections } from '../../src/form/sections.js'
import { during } from '../../src/reactivity/effects.js'
import type { StepperModel } from './StepperModel.js'

/** Enter on one of these presses it, and does not stand for the form's default button. */
const BUTTON =
  'button,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])'

/** Before the last step, Enter in a field acts as Next. A click on the app's own submit button still submits. */
function useEnterAsNext(stepper: StepperModel, form: HTMLFormElement, advance: (event: Event) => void) {
  /** A control such as a checkbox clicks the default button by itself, which looks like the user's own click. */
  let isEnterDown = false

  listenToPage(form, 'keydown', (event) => {
    isEnterDown = event.key === 'Enter' && !matches(targetOf(event), BUTTON)
  })
  for (const type of ['keyup', 'pointerdown'] as const) listenToPage(form, type, () => (isEnterDown = false))
  // Without a submit button, a browser does not submit a form of several fields. So the key itself is handled.
  listenToPage(form, 'keypress', (event) => {
    const input = targetOf(event) as NativeInput
    if (event.key !== 'Enter' || input.form !== form || !matches(input, 'input') || matches(input, BUTTON))
      return
    // A key that is held down must not run through the steps.
    if (event.repeat) event.preventDefault()
    else if (!stepper.steps.isLast) afterDispatch(event, () => event.defaultPrevented || advance(event))
  })
  listenToPage(form, 'submit', (event) => {
    if (targetOf(event) !== form || stepper.steps.isLast || (event.submitter && !isEnterDown)) return
    event.stopImmediatePropagation()
    advance(event)
  })
}

/** A plain form cannot report an invalid input in a hidden step. `checkValidity()` also fires `invalid`. */
function useNativeErrors(stepper: StepperModel, form: HTMLFormElement) {
  listenToPage(form, 'invalid', (event) => {
    const input = targetOf(event) as NativeInput
    const key = stepper.set.panels.registry.keyOn(event)
    if (key === undefined || stepper.isActive(key) || unshadowed(form).noValidate) return
    if (!matches(input, ':user-invalid')) return
    event.preventDefault()
    if (input === elementsOf(form).find(isInvalidInput))
      void Promise.all(revealSections(input)).then(() => stepper.isActive(key) && input.reportValidity())
  })
}

const formAround = (panel: HTMLElement) =>
  elementsAround(panel).find((element) => matches(element, 'form')) as HTMLFormElement | undefined

/** Makes a stepper the wizard of the form around its panels, while there is one. */
export function useStepperForm(stepper: StepperModel) {
  const { view } = stepper
  const instance = getCurrentInstance()

  function advance(event: Event) {
    event.preventDefault()
    const next = () => stepper.next({ reason: 'submit', event })
    callWithAsyncErrorHandling(next, instance, ErrorCodes.COMPONENT_EVENT_HANDLER)
  }

  watchPostEffect(() => (view.form = stepper.panel && formAround(stepper.panel)))
  during(
    () => view.form,
    (form) => {
      useEnterAsNext(stepper, form, advance)
      useNativeErrors(stepper, form)
      listenToPage(form, 'reset', (event) => {
        if (targetOf(event) === form)
          afterDispatch(event, () => event.defaultPrevented || stepper.restart(event))
      })
    },
  )
}
