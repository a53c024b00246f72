import { computed, onScopeDispose, queuePostFlushCb, shallowReactive, watch, type InjectionKey } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import type { FormLink } from '../../src/form/formsByElement.js'
import type { Author } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { warn } from '../../src/warn.js'
import { checkSection } from './checkSection.js'
import type { FormField } from './formField.types.js'
import { FormFields } from './FormFields.js'
import { GivenErrors } from './GivenErrors.js'
import { errorsByName, reportFirst, type Problem } from './problems.js'
import { SchemaCheck } from './SchemaCheck.js'
import { Submission } from './Submission.js'
import type { FormOptions, FormValues } from './useForm.types.js'

export const FORM: InjectionKey<FormModel> = Symbol()

/** A form's state. It passes the changes of its fields on to the other fields, its schema and its submission. */
export class FormModel implements FormLink {
  readonly mounting = new Mounting()
  readonly fields: FormFields
  readonly schemaCheck: SchemaCheck
  readonly givenErrors: GivenErrors
  readonly submission: Submission = new Submission(this)
  /** The fields that are waiting for their own `validate`. */
  readonly waitingFields = shallowReactive(new Set<FormField>())
  /** The fields that have changed in this tick, and who changed each. */
  private readonly changed = new Map<FormField, Author>()
  private readonly isValidating = computed(
    () => this.schemaCheck.isRunning.value || this.waitingFields.size > 0,
  )
  private hasReadFormErrors = false

  constructor(
    readonly options: FormOptions,
    readonly emit: Emit,
    /** Whether the app listens for an event. */
    readonly isHeard: (event: 'formSubmit' | 'formInvalid') => boolean,
  ) {
    this.fields = new FormFields(options)
    this.givenErrors = new GivenErrors(options, this.fields, this.mounting)
    const check = (this.schemaCheck = new SchemaCheck(options, this.fields))
    // A schema that is written in a template is new at each render, which must not cause a request to a server.
    watch(check.schema, (schema) => check.hasRun && !(schema && check.isAsync) && this.queueSchemaCheck())
    // A schema's messages may be translated when it runs.
    const config = findConfig()
    if (config)
      watch(
        () => config.locale,
        () => check.hasRun && check.repeat(),
        { flush: 'post' },
      )
    onScopeDispose(() => this.reset(), true)
  }

  get values(): FormValues {
    return this.fields.read().values
  }

  get validating() {
    return this.isValidating.value
  }

  get formErrors() {
    this.hasReadFormErrors = true
    return this.schemaCheck.formErrors.value
  }

  readonly validate = (name?: string) => {
    const { values, schemaCheck } = this
    for (const field of this.fields.all) if (name === undefined || field.name === name) field.validate(values)
    if (name === undefined) schemaCheck.checkWholeForm()
    else schemaCheck.repeat()
  }

  checkSection(section: HTMLElement) {
    return checkSection(this.fields, this.schemaCheck, section)
  }

  reset() {
    this.submission.cancel()
    this.schemaCheck.reset()
  }

  refuse(problems: Problem[], event: SubmitEvent) {
    const formErrors = this.schemaCheck.verdict?.formErrors ?? []
    this.emit('formInvalid', errorsByName(problems), { reason: 'none', event, formErrors })
    void reportFirst(problems).then((isShown) => {
      if (process.env.NODE_ENV === 'production' || isShown || this.isHeard('formInvalid')) return
      if (problems.length)
        warn(
          `<Form> was not submitted, because the hidden field "${problems[0]!.name ?? ''}" is invalid. ` +
            'Listen for `@form-invalid`, and show the tab or step that it is in.',
        )
      else if (!this.hasReadFormErrors)
        warn(
          `<Form> was not submitted, because of a schema issue that names no enabled field: "${formErrors[0]}". ` +
            'Show the slot prop `formErrors`, or give a field the name that the schema expects.',
        )
    })
  }

  /** Runs the schema after this tick, once for all the fields that ask. */
  queueSchemaCheck() {
    queuePostFlushCb(this.updateSchemaCheck)
  }

  /** Call when a field's value has changed, or a field was added or removed. */
  noteChange(field: FormField, author: Author) {
    if (author === 'user') {
      this.givenErrors.noteUserEdit(field.name)
      this.submission.noteUserChange(field)
    }
    // Many fields may change in one tick, so the other fields are notified once, afterwards.
    if (!this.changed.size) queuePostFlushCb(this.notifyOtherFields)
    this.changed.set(field, author)
  }

  /** Call when a field was enabled or disabled. */
  noteDisabling() {
    // An app that disables its fields while `validating` would otherwise cause endless checks.
    if (this.schemaCheck.hasRun && !this.validating) this.queueSchemaCheck()
  }

  /** A submission that is waiting compares the values itself, when its checks have ended. */
  private readonly updateSchemaCheck = () => this.submission.isWaiting || this.schemaCheck.update()

  private readonly notifyOtherFields = () => {
    const { changed, schemaCheck } = this
    const edited = [...changed].flatMap(([field, author]) => (author === 'user' ? field : []))
    const others = [...this.fields.all].filter((field) => !changed.has(field))
    changed.clear()
    let values: FormValues | undefined
    for (const field of others) field.handleOtherChange(edited.length > 0, () => (values ??= this.values))
    // An asynchronous schema may ask a server, so it waits until the edited field is validated.
    const isDeferred = schemaCheck.isAsync && edited.some(({ defersChecks }) => defersChecks)
    if (schemaCheck.hasRun && !isDeferred) this.queueSchemaCheck()
  }
}
