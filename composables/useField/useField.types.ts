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

/** The browser's `ValidityState`, where `valid` is `null` until the field has been checked. */
export type FieldValidityState = Record<Exclude<keyof ValidityState, 'valid'>, boolean> & {
  valid: boolean | null
}

/** One message or several. Nothing, or an empty string or list, means that the value is valid. */
export type Verdict = string | readonly string[] | null | undefined | false | void

/** A method's parameters are compared both ways, so a check may say which type of value it gets. */
export type Validator = {
  check(value: unknown, formValues: FormValues): Verdict | PromiseLike<Verdict>
}['check']

export interface FieldOptions {
  /** Its control's name in form data, and its own among a form's values and errors. */
  name?: string
  /**
   * Disables its control.
   * @default false
   */
  disabled?: boolean
  /** Marks it as invalid, when another library does the checking. */
  invalid?: boolean
  /** Whether its value has changed, when another library keeps track of that. */
  dirty?: boolean
  /** Whether it has been visited, when another library keeps track of that. */
  touched?: boolean
  /** Your check of a value that the browser accepts. It returns the errors. It runs again when a value that it has read from its second parameter changes. A form does not wait for a promise of them. */
  validate?: Validator
  /** When it is checked. By default, as its form says. */
  validationMode?: ValidationMode
  /**
   * Milliseconds without a change before it is checked, in the mode `'onChange'`.
   * @default 0
   */
  validationDebounceTime?: number
}

export interface FieldLabelOptions {
  /**
   * Whether the element is a `<label>`. A part reads that from its tag. Any other element only focuses the control.
   * @default true
   */
  nativeLabel?: boolean
}

export interface FieldActions {
  /** Checks it now. */
  validate: () => void
}

export interface UseFieldParameters<Value extends InputValue = string>
  extends
    Reactive<Omit<FieldOptions, 'validate'>>,
    Pick<FieldOptions, 'validate'>,
    Reactive<Pick<InputOptions<Value>, 'value' | 'defaultValue'> & InputModifiers>,
    InputEvents<Value>,
    RootRefParameter {
  /** The `useForm` result that it belongs to. By default, the nearest, if any. */
  form?: object
}

export interface UseFieldReturnValue extends RootReturnValue, FieldActions {
  /** Whether it is disabled, itself or by a fieldset. */
  disabled: Readonly<Ref<boolean>>
  /** Whether focus has been in its control, and has left. */
  touched: Readonly<Ref<boolean>>
  /** Whether its value differs from the one that a reset would give. */
  dirty: Readonly<Ref<boolean>>
  /** Whether it is valid, or `null` while that has not been checked. */
  valid: Readonly<Ref<boolean | null>>
  /** Whether it has a value. */
  filled: Readonly<Ref<boolean>>
  /** Whether focus is in its control. */
  focused: Readonly<Ref<boolean>>
  /** What the last check found. */
  validity: Readonly<Ref<FieldValidityState>>
  /** The messages of its errors. */
  errors: Readonly<Ref<readonly string[]>>
  /** The first of them, or an empty string. */
  error: Readonly<Ref<string>>
  /** Props for a native `<input>`, `<textarea>` or `<select>`, which `value` and `defaultValue` are for. */
  getControlProps: Resolver<ElementSlotProps>
  /** Props for its label. */
  getLabelProps: ResolverWith<FieldLabelOptions>
  /** Props for a description. Give each but the first an `id`. */
  getDescriptionProps: Resolver<ElementSlotProps>
  /** Props for an error message, which you render while there is one. Give each but the first an `id`. */
  getErrorProps: Resolver<ElementSlotProps>
}

export type UseFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
