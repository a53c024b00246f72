import type { FieldControl } from '../../src/form/control.types.js'
import type { FormValues } from './useForm.types.js'

/** The part of a field that gets the results of the form's schema. */
export interface SchemaFollower {
  /** Called when the schema has started an asynchronous check. */
  wait(): void
  /** Called with the field's messages, or with `undefined` if the schema has thrown an error. */
  take(messages: readonly string[] | undefined): void
}

/** What a form needs from each of its fields. */
export interface FormField {
  readonly name: string | undefined
  readonly controls: readonly FieldControl[]
  /** The control that holds the field's value, or `undefined` if all its controls are disabled. */
  readonly control: FieldControl | undefined
  readonly isInvalid: boolean
  /** Whether the field's current value has been validated to the end. */
  readonly hasResult: boolean
  readonly errors: readonly string[]
  readonly schemaErrors: SchemaFollower
  readonly isValidating: boolean
  /** Whether the field shows a message from the form's `errors`. */
  readonly hasExternalError: boolean
  /** Whether the field has failed its own validation or the schema, or is marked `invalid`. */
  readonly hasOwnError: boolean
  /** Whether the field validates a change only later: when focus leaves, or after a pause. */
  readonly defersChecks: boolean
  validate(values?: FormValues): void
  /** Validates the field for a submission, which may still be blocked. */
  submit(values: FormValues): void
  /** Called when another field has changed, because this field's `validate` may depend on it. */
  handleOtherChange(isByUser: boolean, getValues: () => FormValues): void
  /** Moves focus to the field's control, to show the user its error. */
  report(): void
  /** Logs a warning if the form would skip the field because it has no control. Only for development. */
  warnOfNoControl?(): void
}
