import { camelize, getCurrentInstance, provide, toHandlerKey } from 'vue'
import { FormModel, FORM } from '../../composables/useForm/FormModel.js'
import type { FormSchema } from '../../composables/useForm/schema.types.js'
import { formProps } from '../../composables/useForm/useForm.js'
import type {
  FormActions,
  FormEvents,
  FormOptions,
  FormState,
  FormSubmitDetails,
  FormValues,
  SubmitListener,
} from '../../composables/useForm/useForm.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { passedProps } from '../../src/vue/instance.js'

export interface FormProps<Values = FormValues> extends FormOptions<Values>, FormEvents<Values> {}

/** With a schema, the listener must take the schema's output. Without one, it may give the values any type. */
type InferredProps<Values, Schema> = Omit<FormProps, 'schema' | 'onFormSubmit'> & {
  schema?: Schema
  onFormSubmit?: Schema extends FormSchema<infer Output>
    ? (values: Output, details: FormSubmitDetails) => void
    : SubmitListener<Values>
}

const STATE = {
  validating: (form: FormModel) => form.validating,
  formErrors: (form: FormModel) => form.formErrors,
}

/**
 * A `<form>` that validates its fields before it is submitted, and shows errors from a schema or a server in those
 * fields. The template ref exposes `validate(name?)`.
 * @attributes data-validating
 */
export const Form = definePart<FormProps, FormState, 'form'>({
  name: 'Form',
  tag: 'form',
  isContainer: true,
  props: { schema: null, nested: BOOLEAN, errors: Object, validationMode: null },
  emits: ['formSubmit', 'formInvalid'],
  setup(props, { emit, expose }) {
    const instance = getCurrentInstance()!
    const isHeard = (event: string) =>
      Object.entries(passedProps(instance)).some(
        ([key, listener]) => listener && camelize(key).startsWith(toHandlerKey(event)),
      )
    const form = new FormModel(props, emit, isHeard)
    provide(FORM, form)
    expose({ validate: form.validate })
    return { state: lazyState(form, STATE), props: (external) => formProps(form, external) }
  },
}) as unknown as new <
  Values = FormValues,
  As extends AnyTag = 'form',
  Schema extends FormSchema | undefined = undefined,
>(
  props: GenericProps<InferredProps<Values, Schema>, FormState, As>,
) => GenericInstance<InferredProps<Values, Schema>, FormState, As> & FormActions
