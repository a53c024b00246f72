import { unshadowed } from '../../src/dom/unshadowed.js'
import { isInClosedDialog } from '../../src/layers/isInClosedDialog.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormField } from './formField.types.js'
import type { FormFields } from './FormFields.js'
import type { GivenErrors } from './GivenErrors.js'
import { problemsOf, type Problem } from './problems.js'
import type { SchemaCheck } from './SchemaCheck.js'
import { Wait } from './Wait.js'

interface SubmittedForm {
  readonly fields: FormFields
  readonly schemaCheck: SchemaCheck
  readonly givenErrors: GivenErrors
  /** Called when a submission is blocked. `problems` is empty if only an issue that names no field blocks it. */
  refuse(problems: Problem[], event: SubmitEvent): void
}

/** One try to submit: its event, and what the form held then. */
interface Attempt {
  event: SubmitEvent
  /** The `<form>`. An event in a shadow root loses its target after it has been dispatched. */
  element: HTMLFormElement
  fields: FormField[]
  contents: unknown[]
}

/** Decides whether a form may be submitted. If that takes time, it blocks the event and submits the form again later. */
export class Submission {
  /** The schema's output for the submission that was allowed last, if it was validated by a schema. */
  parsed?: { output?: unknown }
  private wait?: Wait
  private isResubmitting = false

  constructor(private readonly form: SubmittedForm) {}

  get isWaiting() {
    return !!this.wait
  }

  /** Returns whether the event may go on to the app's listeners and to the browser. */
  allows(event: SubmitEvent) {
    if (this.isResubmitting) return true
    this.cancel()
    this.parsed = undefined
    return (
      !!event.submitter?.hasAttribute('formnovalidate') || this.try(event, event.target as HTMLFormElement)
    )
  }

  /** A user who goes on editing does not want the half-finished values to be sent. */
  noteUserEdit(field: FormField) {
    if (this.wait?.isNewChange(field)) this.cancel()
  }

  cancel() {
    this.wait = void this.wait?.stop()
  }

  private try(event: SubmitEvent, element: HTMLFormElement) {
    const { fields, schemaCheck } = this.form
    const contents = fields.read()
    const { values } = contents
    const attempt = { event, element, fields: contents.fields, contents: fields.listAll(contents) }
    for (const field of attempt.fields) field.submit(values)
    schemaCheck.checkWholeForm()

    const isSchemaRunning = () => schemaCheck.isRunning.value
    const isValidating = isSchemaRunning() || attempt.fields.some((field) => field.isValidating)
    if (this.refuses(attempt)) return false
    if (!isValidating) return this.accept(attempt)
    const wasConnected = unshadowed(element).isConnected
    this.wait = new Wait(event, attempt.fields, isSchemaRunning, () => this.resume(attempt, wasConnected))
    return false
  }

  private resume(attempt: Attempt, wasConnected: boolean) {
    const { event, element } = attempt
    this.cancel()
    if ((wasConnected && !unshadowed(element).isConnected) || isInClosedDialog(element)) return
    const hasChanged = !isSameValue(attempt.contents, this.form.fields.listAll())
    if (hasChanged ? this.try(event, element) : this.passes(attempt)) this.resubmit(attempt)
  }

  private passes(attempt: Attempt) {
    const { schemaCheck } = this.form
    if (this.refuses(attempt)) return false
    // A check that has thrown an error leaves no result.
    const hasResults =
      attempt.fields.every(({ hasResult }) => hasResult) && (!schemaCheck.hasRun || !!schemaCheck.verdict)
    return hasResults && this.accept(attempt)
  }

  /** Reports the errors that are known now. Returns false if there are none. */
  private refuses({ event, contents }: Attempt) {
    const { fields, schemaCheck, givenErrors } = this.form
    const errorsStillApply = givenErrors.applyTo(contents)
    const problems = problemsOf(
      fields.enabled.filter((field) => field.hasOwnError || (errorsStillApply && field.hasExternalError)),
      fields.otherInputs.filter(({ willValidate, validity }) => willValidate && !validity.valid),
    )
    const isRefused = problems.length > 0 || schemaCheck.verdict?.isValid === false
    if (isRefused) this.form.refuse(problems, event)
    return isRefused
  }

  private accept({ contents }: Attempt) {
    this.parsed = this.form.schemaCheck.verdict
    this.form.givenErrors.noteSubmission(contents)
    this.form.schemaCheck.hideFormErrors()
    return true
  }

  private resubmit({ event, element }: Attempt) {
    const submitter = event.submitter as HTMLButtonElement | null
    // The app may have replaced the button while it waited.
    const isUsable = submitter?.form === element && /submit|image/.test(submitter.type)
    this.isResubmitting = true
    unshadowed(element).requestSubmit(isUsable ? submitter : undefined)
    this.isResubmitting = false
  }
}
