import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { FormSchema } from './schema.types.js'

export type ValidationMode = 'onSubmit' | 'onBlur' | 'onChange'

/** The values of a form's enabled fields, by name. Fields that share a name give a list. For exact types, use a schema or `TypedForm`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- No interface of the user's extends a record of unknown.
export type FormValues = Record<string, any>

/** One message or several for each invalid field, by name. */
export type FormErrors = Record<string, string | readonly string[] | null | undefined>

export interface FormOptions<Output = unknown> {
  /**
   * A Standard Schema, such as one from Zod, Valibot or ArkType, that validates the form's nested values. Each issue shows
   * in the field that its path names. It may be asynchronous.
   */
  schema?: FormSchema<Output>
  /**
   * Makes objects and arrays of names such as `address.city` and `guests[0].name`. A `schema` implies it.
   * @default false
   */
  nested?: boolean
  /**
   * Errors from another source, such as a server, by the fields' names. Each one shows in its field until that field changes.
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
  submit(values: Values, details: FormSubmitDetails): void
}['submit']

export interface FormSubmitDetails {
  /** Always `'none'`. */
  reason: 'none'
  /** The form's `submit` event. */
  event: SubmitEvent
}

export interface FormInvalidDetails extends FormSubmitDetails {
  /** The messages of the schema's issues that name no field. */
  formErrors: readonly string[]
}

export interface FormState {
  /** Whether the form is waiting for an asynchronous `validate` or schema. */
  validating: boolean
  /** The messages of the schema's issues that name no field. They appear when the whole form is validated. */
  formErrors: readonly string[]
}

export interface FormEvents<Values = FormValues> {
  /** Called when the form is submitted and is valid, with the schema's output or else the fields' values. A select or combobox with `itemToStringValue` gives that string, not the item. If you listen for this, the browser does not submit the form itself. @vue-ignore */
  onFormSubmit?: SubmitListener<Values>
  /** Called when a submission is blocked, with the messages of each invalid field by name, in the order of the page. Use it to show a hidden tab or step. @vue-ignore */
  onFormInvalid?: (errors: Record<string, string[]>, details: FormInvalidDetails) => void
}

export interface FormActions {
  /** Validates the field with this name, or all fields if you give no name. */
  validate: (name?: string) => void
}

export interface UseFormParameters<Values = FormValues>
  extends Reactive<FormOptions<Values>>, FormEvents<Values>, RootRefParameter {}

export interface UseFormReturnValue extends RootReturnValue, FormActions {
  /** Whether the form is waiting for an asynchronous `validate` or schema. */
  validating: Readonly<Ref<boolean>>
  /** The messages of the schema's issues that name no field. They appear when the whole form is validated. */
  formErrors: Readonly<Ref<readonly string[]>>
}

export type UseFormRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
