import { callWithAsyncErrorHandling, computed, ErrorCodes, getCurrentInstance, shallowRef, toRaw } from 'vue'
import { isPromise } from '../../src/isPromise.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormFields } from './FormFields.js'
import { runSchema, type SchemaVerdict } from './runSchema.js'
import type { FormOptions } from './useForm.types.js'

interface Run {
  /** The schema, the fields and their values. */
  subject: unknown[]
  isAsync: boolean
  /** `undefined` while the schema is running, and if it has thrown an error. */
  verdict?: SchemaVerdict
}

const NONE: readonly string[] = []

/** Runs a form's schema, once for all its fields, and hands each field its messages. */
export class SchemaCheck {
  /** A reactive proxy breaks the schemas of some libraries. */
  readonly schema = computed(() => toRaw(this.options.schema))
  readonly isRunning = shallowRef(false)
  readonly formErrors = shallowRef(NONE)
  /** True from a check of the whole form until the form is submitted or reset. */
  private showsFormErrors = false
  private readonly instance = getCurrentInstance()
  private run?: Run

  constructor(
    private readonly options: FormOptions,
    private readonly fields: FormFields,
  ) {}

  get hasRun() {
    return !!this.run
  }

  get isAsync() {
    return !!this.run?.isAsync
  }

  get verdict() {
    return this.run?.verdict
  }

  /** Checks the current values, unless they are the ones that were checked last. */
  update() {
    this.check(true)
  }

  /** Checks the current values again, because a rule may depend on a server or on the language. */
  repeat() {
    this.check(this.isRunning.value)
  }

  /** Like `repeat`, and also shows the errors that name no field. */
  checkWholeForm() {
    this.showsFormErrors = true
    this.repeat()
  }

  hideFormErrors() {
    this.showsFormErrors = false
    this.formErrors.value = NONE
  }

  /** Discards the result, and that of a check that is still running. */
  reset() {
    this.run = undefined
    this.isRunning.value = false
    this.hideFormErrors()
  }

  private check(mayReuse: boolean) {
    const schema = this.schema.value
    if (!schema) return this.hasRun ? this.forgetSchema() : undefined
    const contents = this.fields.read()
    const subject = [schema, ...contents.fields, ...contents.list]
    if (!mayReuse || !isSameValue(subject, this.run?.subject))
      this.start(subject, runSchema(schema, contents))
    this.deliver()
  }

  private start(subject: unknown[], result: SchemaVerdict | Promise<SchemaVerdict>) {
    const run: Run = (this.run = { subject, isAsync: isPromise(result) })
    this.isRunning.value = run.isAsync
    if (!isPromise(result)) run.verdict = result
    else
      callWithAsyncErrorHandling(
        () => this.finish(run, result),
        this.instance,
        ErrorCodes.COMPONENT_EVENT_HANDLER,
      )
  }

  private async finish(run: Run, result: Promise<SchemaVerdict>) {
    try {
      run.verdict = await result
    } finally {
      if (run === this.run) {
        this.isRunning.value = false
        this.deliver()
      }
    }
  }

  private deliver() {
    const { verdict, fields, formErrors } = this
    if (this.isRunning.value) return fields.all.forEach(({ schemaErrors }) => schemaErrors.wait())
    for (const field of fields.all) field.schemaErrors.take(verdict && (verdict.byField.get(field) ?? NONE))
    const messages = (this.showsFormErrors && verdict?.formErrors) || NONE
    if (!isSameValue(messages, formErrors.value)) formErrors.value = messages
  }

  private forgetSchema() {
    this.reset()
    for (const { schemaErrors } of this.fields.all) schemaErrors.take(NONE)
  }
}
