import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { Fields, FORM } from './Fields.js'
import { registerForm } from './formsByElement.js'
import type { FormOptions, FormValues, UseFormParameters, UseFormReturnValue } from './useForm.types.js'

/** A `<form>` that checks its fields before it is sent, and shows a server's errors in them. */
export function useForm<Values = FormValues>(parameters: UseFormParameters<Values> = {}): UseFormReturnValue {
  const form = new Fields(readParameters<FormOptions>(parameters))
  const emit = parameters.onFormSubmit && emitTo(parameters)
  const result = {
    validate: form.validate,
    ...rootSlot(parameters, (external) => formProps(form, emit, external)),
  }
  return asHandle(result, FORM, form)
}

/** It comes before the user's listeners: as with a native form, they do not hear of a submission that is invalid. */
const createHandleSubmitCapture = (form: Fields) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget || event.submitter?.hasAttribute('formnovalidate')) return
  let isValid = false
  try {
    isValid = form.submit()
  } finally {
    // A check that throws has not passed.
    if (!isValid) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
  }
}

const createHandleSubmit = (form: Fields, emit: Emit) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget) return
  event.preventDefault()
  emit('formSubmit', form.values, { reason: 'none', event })
}

/** `emit` is given only if the user listens for `formSubmit`. */
export function formProps(form: Fields, emit: Emit | undefined, external: Props) {
  const own = {
    ref: slotRef(form, 'element', (element) => registerForm(element, form)),
    // The browser checks the form until our own checks can run.
    novalidate: !form.mounting.isStatic || undefined,
    onSubmitCapture: createHandleSubmitCapture(form),
    onSubmit: emit && createHandleSubmit(form, emit),
  }
  return mergeInto(own, external)
}
