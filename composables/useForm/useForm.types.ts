import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type ValidationMode = 'onSubmit' | 'onBlur' | 'onChange'

/** The values of a form's enabled fields, by name. */
export type FormValues = Record<string, unknown>

/** One message or several for each invalid field, by name. */
export type FormErrors = Record<string, string | readonly string[] | null | undefined>

export interface FormOptions {
  /** Errors from elsewhere, such as a server or a schema. Each shows in its field until that is changed. */
  errors?: FormErrors | null
  /**
   * When its fields are checked, beside on submission: at each change after that, when focus leaves one, or at
   * each change.
   * @default 'onSubmit'
   */
  validationMode?: ValidationMode
}

export interface FormEvents<Values = FormValues> {
  /** It has been submitted with no invalid field. Listening for this stops the browser from sending it. */
  onFormSubmit?: (values: Values, details: { reason: 'none'; event: SubmitEvent }) => void
}

export interface FormActions {
  /** Checks the field of this name, or all of them. */
  validate: (name?: string) => void
}

export interface UseFormParameters<Values = FormValues>
  extends Reactive<FormOptions>, FormEvents<Values>, RootRefParameter {}

export interface UseFormReturnValue extends RootReturnValue, FormActions {}

export type UseFormRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
