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
  /**
   * Errors from another source, such as a server or a schema. Each one shows in its field until that field changes.
   * They block submission until any value in the form changes.
   */
  errors?: FormErrors | null
  /**
   * When fields are validated. They are always validated on submission. `'onSubmit'` also validates each change after
   * the first submission, `'onBlur'` validates when a field loses focus, and `'onChange'` validates each change.
   * @default 'onSubmit'
   */
  validationMode?: ValidationMode
}

/**
 * A listener for `formSubmit`. It is declared as a method so that TypeScript lets you give `values` your own type,
 * which a template cannot infer.
 */
export type SubmitListener<Values> = {
  submit(values: Values, details: { reason: 'none'; event: SubmitEvent }): void
}['submit']

export interface FormEvents<Values = FormValues> {
  /** Called with the fields' values when the form is submitted and no field is invalid. If you listen for this, the browser does not submit the form itself. @vue-ignore */
  onFormSubmit?: SubmitListener<Values>
}

export interface FormActions {
  /** Validates the field with this name, or all fields if you give no name. */
  validate: (name?: string) => void
}

export interface UseFormParameters<Values = FormValues>
  extends Reactive<FormOptions>, FormEvents<Values>, RootRefParameter {}

export interface UseFormReturnValue extends RootReturnValue, FormActions {}

export type UseFormRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
