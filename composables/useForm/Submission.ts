import { isConnected } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { isInvalidInput } from '../../src/form/problems.js'
import { isInClosedDialog } from '../../src/layers/isInClosedDialog.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormField } from './formField.types.js'
import type { FormFields } from './FormFields.js'
import type { GivenErrors } from './GivenErrors.js'
import { problemsOf, type Problem } from './problems.js'
import type { SchemaCheck } from './SchemaCheck.js'
import { Wait, type Attempt } from './Wait.js'

interface SubmittedForm {
  readonly fields: FormFields
  readonly schemaCheck: SchemaCheck
  readonly givenErrors: GivenErrors
  /** Called when a submission is blocked. `problems` is empty if only an issue that names no field blocks it. */
  refuse(problems: Problem[], event: SubmitEvent): void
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

  noteUserChange(field: FormField) {
    this.wait?.noteUserChange(field)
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

    const isValidating = () =>
      schemaCheck.isRunning.value || attempt.fields.some((field) => field.isValidating)
    if (this.refuses(attempt)) return false
    if (!isValidating()) return this.accept(attempt)
    this.waitFor(attempt, isValidating)
    return false
  }

  private waitFor(attempt: Attempt, isValidating: () => boolean) {
    const { event, element, contents } = attempt
    const wasConnected = isConnected(element)
    const isAbandoned = () => (wasConnected && !isConnected(element)) || isInClosedDialog(element)
    const isCurrent = () => isSameValue(contents, this.form.fields.listAll())

    this.wait = new Wait(attempt, {
      isValidating,
      // An error is reported before it renders, as without a wait. Screen readers would otherwise skip or repeat it.
      onResults: () => (isAbandoned() || (isCurrent() && this.refuses(attempt))) && this.cancel(),
      onEnd: () => {
        this.cancel()
        if (isCurrent() ? this.passes(attempt) : this.try(event, element)) this.resubmit(attempt)
      },
      // A user who goes on editing does not want half-finished values to be sent.
      onEdit: () => this.cancel(),
    })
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
      fields.otherInputs.filter(isInvalidInput),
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
