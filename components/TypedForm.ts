import type { FieldActions, Verdict } from '../composables/useField/useField.types.js'
import type { FormSchema } from '../composables/useForm/schema.types.js'
import type {
  FormActions,
  FormErrors,
  FormInvalidDetails,
  FormState,
  FormSubmitDetails,
} from '../composables/useForm/useForm.types.js'
import type { AnyTag, GenericInstance, GenericProps, Part } from '../src/render/part.types.js'
import type { FieldRootProps, FieldRootState } from './field/FieldRoot.js'
import type { FormProps } from './form/Form.js'

/** Values that a name does not lead into. */
type Leaf = string | number | bigint | boolean | null | undefined | Date | Blob

/** The names at and below `Name`, each with its value's type. `Depth` ends the search in a recursive type. */
type FieldsAt<Name extends string, Value, Depth extends unknown[]> =
  | { name: Name; value: Value }
  | (Depth['length'] extends 5 ? never : FieldsBelow<Name, Value, [...Depth, unknown]>)

type FieldsBelow<Name extends string, Value, Depth extends unknown[]> = Value extends Leaf
  ? never
  : Value extends readonly (infer Row)[]
    ? FieldsAt<`${Name}[${number}]`, Row, Depth>
    : FieldsOf<Value, `${Name}.`, Depth>

type FieldsOf<Values, Prefix extends string = '', Depth extends unknown[] = []> = Values extends unknown
  ? { [Key in keyof Values & string]: FieldsAt<`${Prefix}${Key}`, Values[Key], Depth> }[keyof Values & string]
  : never

type NameIn<Fields> = Fields extends { name: infer Name extends string } ? Name : never

type ValueIn<Fields, Name> = Fields extends { name: infer Pattern; value: infer Value }
  ? Name extends Pattern
    ? Value
    : never
  : never

type FieldName<Values> = NameIn<FieldsOf<Values>>

interface TypedFormProps<Values, Output> extends Omit<FormProps, 'schema' | 'errors' | `on${string}`> {
  schema?: FormSchema<Output>
  errors?: { [Name in FieldName<Values>]?: FormErrors[string] } | null
  onFormSubmit?: (values: Output, details: FormSubmitDetails) => void
  onFormInvalid?: (errors: { [Name in FieldName<Values>]?: string[] }, details: FormInvalidDetails) => void
}

interface TypedFieldProps<Values, Name> extends Omit<FieldRootProps, 'name' | 'validate'> {
  name?: Name
  validate?: (
    value: NoInfer<ValueIn<FieldsOf<Values>, Name>>,
    formValues: Values,
  ) => Verdict | PromiseLike<Verdict>
}

/**
 * A form and its fields, with exact types for names and values: `Field.Root as TypedForm<Booking>['FieldRoot']`.
 *
 * `Output` is the type of the submitted values, if a schema transforms them.
 */
export interface TypedForm<Values, Output = Values> {
  Form: Part<TypedFormProps<Values, Output>, FormState, 'form', FormActions>
  FieldRoot: new <Name extends FieldName<Values>, As extends AnyTag = 'div'>(
    props: GenericProps<TypedFieldProps<Values, Name>, FieldRootState, As>,
  ) => GenericInstance<TypedFieldProps<Values, Name>, FieldRootState, As> & FieldActions
}
