import { computed, unref } from 'vue'
import { registerForm } from '../../src/form/formsByElement.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { FormModel, FORM } from './FormModel.js'
import type { FormOptions, FormValues, UseFormParameters, UseFormReturnValue } from './useForm.types.js'

/** A `<form>` that validates its fields before it is submitted, and shows a server's errors in those fields. */
export function useForm<Values = FormValues>(parameters: UseFormParameters<Values> = {}): UseFormReturnValue {
  // An ArkType schema is a function, which must not be called as a getter.
  const isSchemaGiven = '~standard' in Object(unref(parameters.schema))
  const options = readParameters<FormOptions>(parameters, isSchemaGiven ? ['schema'] : [])
  const isHeard = (event: string) => !!parameters[event === 'formSubmit' ? 'onFormSubmit' : 'onFormInvalid']
  const form = new FormModel(options, emitTo(parameters), isHeard)
  const result = {
    validating: computed(() => form.validating),
    formErrors: computed(() => form.formErrors),
    validate: form.validate,
    ...rootSlot(parameters, (external) => formProps(form, external)),
  }
  return asHandle(result, FORM, form)
}

/**
 * Runs before the app's `submit` listeners, so that they are not called for an invalid form. A native form does the
 * same.
 */
const createHandleSubmitCapture = (form: FormModel) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget) return
  if (process.env.NODE_ENV !== 'production') form.fields.all.forEach((field) => field.warnOfNoControl?.())
  let isAllowed = false
  try {
    isAllowed = form.submission.allows(event)
  } finally {
    // If `validate` throws, the submission is blocked too.
    if (!isAllowed) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
  }
}

const createHandleSubmit = (form: FormModel) => (event: SubmitEvent) => {
  if (event.target !== event.currentTarget) return
  event.preventDefault()
  const { parsed } = form.submission
  form.emit('formSubmit', parsed ? parsed.output : form.values, { reason: 'none', event })
}

export function formProps(form: FormModel, external: Props) {
  const own = {
    ref: slotRef(form.fields, 'element', (element) => registerForm(element, form)),
    // Until hydration our validation cannot run, so the browser's stays on.
    novalidate: !form.mounting.isStatic || undefined,
    'data-validating': flag(form.validating),
    onSubmitCapture: createHandleSubmitCapture(form),
    onSubmit: form.isHeard('formSubmit') ? createHandleSubmit(form) : undefined,
  }
  return mergeInto(own, external)
}
