import { isPromise } from '../../src/isPromise.js'
import type { Contents } from './Contents.js'
import type { FormField } from './formField.types.js'
import type { FormSchema, SchemaIssue, SchemaResult } from './schema.types.js'

/** A schema's result, with each issue given to its field. */
export interface SchemaVerdict {
  isValid: boolean
  output?: unknown
  byField: Map<FormField, string[]>
  /** The messages of the issues that name no field. */
  formErrors: string[]
}

const keysOf = ({ path = [] }: SchemaIssue) =>
  Array.from(path, (step) => String(step && typeof step === 'object' ? step.key : step))

const including = (messages: string[] = [], message: string) =>
  messages.includes(message) ? messages : [...messages, message]

function toVerdict(result: SchemaResult<unknown>, contents: Contents) {
  const verdict: SchemaVerdict = { isValid: !result.issues, byField: new Map(), formErrors: [] }
  if (!result.issues) return { ...verdict, output: result.value }
  for (const issue of result.issues) {
    const fields = contents.fieldsAt(keysOf(issue))
    if (!fields.length) verdict.formErrors = including(verdict.formErrors, issue.message)
    for (const field of fields)
      verdict.byField.set(field, including(verdict.byField.get(field), issue.message))
  }
  return verdict
}

/** Checks a form's contents. It returns a promise if the schema is asynchronous, and a rejected one if it throws. */
export function runSchema(schema: FormSchema, contents: Contents): SchemaVerdict | Promise<SchemaVerdict> {
  try {
    if (!schema['~standard'])
      throw new TypeError(
        '[Plinth] The `schema` of <Form> must be a Standard Schema, such as one from Zod, Valibot or ArkType.',
      )
    const result = schema['~standard'].validate(contents.values)
    if (!isPromise(result)) return toVerdict(result, contents)
    return Promise.resolve(result).then((late) => toVerdict(late, contents))
  } catch (error) {
    return Promise.reject(error)
  }
}
