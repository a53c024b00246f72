import { nextTick, shallowRef, watch } from 'vue'
import type { Mounting } from '../../src/reactivity/Mounting.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormFields } from './FormFields.js'
import { problemsOf, reportFirst } from './problems.js'
import type { FormOptions } from './useForm.types.js'

/** The `errors` that the app gives a form: which contents they refer to, and whether they may move focus. */
export class GivenErrors {
  /** Counts how many times the app has set `errors`. */
  readonly version = shallowRef(0)
  private userEdits = 0
  /** The form's contents that `errors` refer to. Once the contents differ, `errors` no longer block a submission. */
  private contents?: unknown[]
  /** The names of the fields that the user has changed since the last submission. It is cleared when errors arrive. */
  private editedSinceSubmit?: Set<string | undefined>
  /** True from a submission until the user's next edit. In that time, errors that arrive may move focus. */
  private mayTakeFocus = false

  constructor(
    private readonly options: FormOptions,
    private readonly fields: FormFields,
    mounting: Mounting,
  ) {
    watch(() => options.errors, this.renew, { deep: true })
    watch(() => this.text, this.recordContents, { flush: 'post' })
    // An app may disable the form while submitting, and enable it only after setting `errors`. Focus must move then.
    watch(
      () => this.hasErrorToFocus,
      (hasOne) => hasOne && this.focusSubmissionError(),
    )
    if (!mounting.isOnServer) mounting.after(this.recordContents)
  }

  private get text() {
    const given = Object.entries(this.options.errors ?? {}).filter(([, messages]) => messages?.length)
    return given.length ? JSON.stringify(given) : ''
  }

  private get hasErrorToFocus() {
    return !!this.text && this.fields.enabled.some(({ hasExternalError }) => hasExternalError)
  }

  applyTo(contents: unknown[]) {
    return isSameValue(contents, this.contents)
  }

  noteSubmission(contents: unknown[]) {
    this.contents = contents
    this.editedSinceSubmit = new Set()
    this.mayTakeFocus = true
  }

  noteUserEdit(name: string | undefined) {
    this.userEdits++
    this.editedSinceSubmit?.add(name)
    this.mayTakeFocus = false
  }

  /**
   * Records which contents new `errors` refer to. Errors that respond to a submission refer to what was submitted. Any
   * other errors refer to the form's current contents.
   */
  private readonly recordContents = () => {
    if (!this.text) return
    const { editedSinceSubmit, options } = this
    // An error for a field that was edited after the submission probably comes from the app's own validation instead.
    const isResponse =
      editedSinceSubmit && ![...editedSinceSubmit].some((name) => name && options.errors![name]?.length)
    if (!isResponse) this.contents = this.fields.listAll()
    this.editedSinceSubmit = undefined
  }

  private readonly renew = async () => {
    const { userEdits } = this
    await nextTick()
    // An object literal in a template is new at every render, and so at every keystroke. That is not a new set of
    // errors.
    if (userEdits !== this.userEdits) return
    this.version.value++
    await this.focusSubmissionError()
  }

  /** After a submission, waits for the errors to render and then moves focus to the first one. */
  private async focusSubmissionError() {
    await nextTick()
    const invalid = this.mayTakeFocus ? this.fields.enabled.filter(({ isInvalid }) => isInvalid) : []
    if (!invalid.length) return
    this.mayTakeFocus = false
    await reportFirst(problemsOf(invalid))
  }
}
