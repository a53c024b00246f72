import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { FormModel, FORM } from './FormModel.js'
import { registerForm } from './formsByElement.js'
import type { FormOptions, FormValues, UseFormParameters, UseFormReturnValue } from './useForm.types.js'

/** A `<form>` that validates its fields before it is submitted, and shows a server's errors in those fields. */
export function useForm<Values = FormValues>(parameters: UseFormParameters<Values> = {}): UseFormReturnValue {
  const form = new FormModel(readParameters<FormOptions>(parameters))
  const emit = parameters.onFormSubmit && emitTo(parameters)
  const result = {
    validate: form.validate,
    ...rootSlot(parameters, (external) => formProps(form, emit, external)),
  }
  return asHandle(result, FORM, form)
}

/**
 * Runs before the app's `submit` listeners, so that they are not called for an invalid form. A native form does the
 * same.
 */
const createHandleSubmitCapture = (form: FormModel) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget || event.submitter?.hasAttribute('formnovalidate')) return
  let isValid = false
  try {
    isValid = form.submit()
  } finally {
    // If `validate` throws, the submission is blocked too.
    if (!isValid) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
  }
}

const createHandleSubmit = (form: FormModel, emit: Emit) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget) return
  event.preventDefault()
  emit('formSubmit', form.values, { reason: 'none', event })
}

/** `emit` is given only if the user listens for `formSubmit`. */
export function formProps(form: FormModel, emit: Emit | undefined, external: Props) {
  const own = {
    ref: slotRef(form, 'element', (element) => registerForm(element, form)),
    // Until hydration our validation cannot run, so the browser's stays on.
    novalidate: !form.mounting.isStatic || undefined,
    onSubmitCapture: createHandleSubmitCapture(form),
    onSubmit: emit && createHandleSubmit(form, emit),
  }
  return mergeInto(own, external)
}
