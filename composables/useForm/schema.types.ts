/** One problem that a schema has found. */
export interface SchemaIssue {
  /** The error message. */
  readonly message: string
  /** The keys that lead to the invalid value. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[]
}

/** What a schema returns: its output, or the problems that it has found. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** A schema that follows the Standard Schema specification, as those of Zod, Valibot and ArkType do. */
export interface FormSchema<Output = unknown> {
  /** The members that the specification defines. */
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | PromiseLike<SchemaResult<Output>>
  }
}
