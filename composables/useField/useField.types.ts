import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { FormValues, ValidationMode } from '../useForm/useForm.types.js'
import type { InputEvents, InputModifiers, InputOptions, InputValue } from '../useInput/useInput.types.js'

/** The browser's `ValidityState`, except that `valid` is `null` until the field has been validated. */
export type FieldValidityState = Record<Exclude<keyof ValidityState, 'valid'>, boolean> & {
  valid: boolean | null
}

/**
 * The result of `validate`: one error message or several. No value, an empty string or an empty list means that the
 * value is valid.
 */
export type Verdict = string | readonly string[] | null | undefined | false | void

/**
 * A function that validates a field. It is declared as a method so that TypeScript lets you give `value` a narrower
 * type.
 */
export type Validator = {
  check(value: unknown, formValues: FormValues): Verdict | PromiseLike<Verdict>
}['check']

export interface FieldOptions {
  /** The control's name in form data. It is also the field's key in the form's values and `errors`. */
  name?: string
  /**
   * Disables the field's control.
   * @default false
   */
  disabled?: boolean
  /** Marks the field as invalid. Use it when another library does the validation. */
  invalid?: boolean
  /** Whether the value has changed. Use it when another library tracks that. */
  dirty?: boolean
  /** Whether the control has had focus and lost it. Use it when another library tracks that. */
  touched?: boolean
  /**
   * Your own validation, which returns the error messages. It runs once the browser's constraints are met, and again
   * when a form value that it read from its second parameter changes. It may return a promise, which a submission
   * waits for.
   */
  validate?: Validator
  /** When the field is validated. The default is the form's `validationMode`. */
  validationMode?: ValidationMode
  /**
   * How many milliseconds to wait after the last change before validating, in the mode `'onChange'`.
   * @default 0
   */
  validationDebounceTime?: number
}

export interface FieldLabelOptions {
  /**
   * Whether the element is a `<label>`. A part detects this from its tag. Clicking any other element focuses the
   * control, but does not click it.
   * @default true
   */
  nativeLabel?: boolean
}

export interface FieldActions {
  /** Validates the field now. */
  validate: () => void
}

export interface UseFieldParameters<Value extends InputValue = string>
  extends
    Reactive<Omit<FieldOptions, 'validate'>>,
    Pick<FieldOptions, 'validate'>,
    Reactive<Pick<InputOptions<Value>, 'value' | 'defaultValue'> & InputModifiers>,
    InputEvents<Value>,
    RootRefParameter {
  /** The `useForm` result that the field belongs to. The default is the nearest form, if there is one. */
  form?: object
}

export interface UseFieldReturnValue extends RootReturnValue, FieldActions {
  /** Whether the field is disabled, either directly or by a fieldset. */
  disabled: Readonly<Ref<boolean>>
  /** Whether the control has had focus and lost it. */
  touched: Readonly<Ref<boolean>>
  /** Whether the value differs from the value that a form reset would restore. */
  dirty: Readonly<Ref<boolean>>
  /** Whether the field is valid, or `null` if it has not been validated. */
  valid: Readonly<Ref<boolean | null>>
  /** Whether the field has a value. */
  filled: Readonly<Ref<boolean>>
  /** Whether the control has focus. */
  focused: Readonly<Ref<boolean>>
  /** Whether the field is waiting for an asynchronous `validate` or schema. */
  validating: Readonly<Ref<boolean>>
  /** The result of the last validation. */
  validity: Readonly<Ref<FieldValidityState>>
  /** The error messages. */
  errors: Readonly<Ref<readonly string[]>>
  /** The first error message, or an empty string. */
  error: Readonly<Ref<string>>
  /**
   * Props for a native `<input>`, `<textarea>` or `<select>`. The `value` and `defaultValue` parameters apply to this
   * element.
   */
  getControlProps: Resolver<ElementSlotProps>
  /** Props for the label. */
  getLabelProps: ResolverWith<FieldLabelOptions>
  /** Props for a description. If there are several, give an `id` to each one after the first. */
  getDescriptionProps: Resolver<ElementSlotProps>
  /**
   * Props for an error message. Render it only while there is an error. If there are several, give an `id` to each one
   * after the first.
   */
  getErrorProps: Resolver<ElementSlotProps>
}

export type UseFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
