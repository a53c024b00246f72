import { getCurrentInstance, provide } from 'vue'
import { FormModel, FORM } from '../../composables/useForm/FormModel.js'
import { formProps } from '../../composables/useForm/useForm.js'
import type {
  FormActions,
  FormEvents,
  FormOptions,
  FormValues,
} from '../../composables/useForm/useForm.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps, NoProps } from '../../src/render/part.types.js'
import { passedProps } from '../../src/vue/instance.js'

export interface FormProps<Values = FormValues> extends FormOptions, FormEvents<Values> {}

/**
 * A `<form>` that validates its fields before it is submitted, and shows errors from a server in those fields. The
 * template ref exposes `validate(name?)`.
 */
export const Form = definePart<FormProps, NoProps, 'form'>({
  name: 'Form',
  tag: 'form',
  isContainer: true,
  props: { errors: Object, validationMode: null },
  emits: ['formSubmit'],
  setup(props, { emit, expose }) {
    const instance = getCurrentInstance()!
    const form = new FormModel(props)
    provide(FORM, form)
    expose({ validate: form.validate })
    const isHeard = () =>
      Object.entries(passedProps(instance)).some(([key, value]) => value && /^onForm-?submit/i.test(key))
    return { state: {}, props: (external) => formProps(form, isHeard() ? emit : undefined, external) }
  },
}) as unknown as new <Values = FormValues, As extends AnyTag = 'form'>(
  props: GenericProps<FormProps<Values>, NoProps, As>,
) => GenericInstance<FormProps<Values>, NoProps, As> & FormActions
