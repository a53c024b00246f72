import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type ValidationMode = 'onSubmit' | 'onBlur' | 'onChange'

/** The values of a form's enabled fields, by name. Fields that share a name give a list. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- No interface of the user's extends a record of unknown.
export type FormValues = Record<string, any>

/** One message or several for each invalid field, by name. */
export type FormErrors = Record<string, string | readonly string[] | null | undefined>

export interface FormOptions {
  /** Errors from elsewhere, such as a server or a schema. Each shows in its field until that is changed. They hold the form back until any value is changed. */
  errors?: FormErrors | null
  /**
   * When its fields are checked, beside on submission: at each change after that, when focus leaves one, or at
   * each change.
   * @default 'onSubmit'
   */
  validationMode?: ValidationMode
}

/** Templates infer nothing from a listener. A method's parameters are compared both ways, so it may name its values. */
export type SubmitListener<Values> = {
  submit(values: Values, details: { reason: 'none'; event: SubmitEvent }): void
}['submit']

export interface FormEvents<Values = FormValues> {
  /** It has been submitted with no invalid field, and these are their values. Listening for this stops the browser from sending it. @vue-ignore */
  onFormSubmit?: SubmitListener<Values>
}

export interface FormActions {
  /** Checks the field of this name, or all of them. */
  validate: (name?: string) => void
}

export interface UseFormParameters<Values = FormValues>
  extends Reactive<FormOptions>, FormEvents<Values>, RootRefParameter {}

export interface UseFormReturnValue extends RootReturnValue, FormActions {}

export type UseFormRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
