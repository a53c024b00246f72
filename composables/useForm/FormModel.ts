import { nextTick, queuePostFlushCb, shallowRef, watch, type InjectionKey } from 'vue'
import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { FieldControl, NativeInput } from '../../src/form/control.types.js'
import { elementsOf } from '../../src/form/nativeForm.js'
import type { Author } from '../../src/reactivity/EditableValue.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { isSameValue } from '../../src/sameValue.js'
import { valuesOf } from './formValues.js'
import type { FormOptions, FormValues } from './useForm.types.js'

/** What a form needs from each of its fields. */
export interface FormField {
  readonly name: string | undefined
  readonly controls: readonly FieldControl[]
  /** The control that holds the field's value, or `undefined` if all its controls are disabled. */
  readonly control: FieldControl | undefined
  readonly isInvalid: boolean
  /** Whether the field shows a message from the form's `errors`. */
  readonly hasExternalError: boolean
  /** Whether the field has failed its own validation, or is marked `invalid`. */
  readonly hasOwnError: boolean
  validate(values?: FormValues): void
  /** Validates the field for a submission, which may still be blocked. */
  submit(values: FormValues): void
  /** Called when another field has changed, because this field's `validate` may depend on it. */
  handleOtherChange(isByUser: boolean, getValues: () => FormValues): void
  /** Moves focus to the field's control, to show the user its error. */
  report(): void
}

export const FORM: InjectionKey<FormModel> = Symbol()

interface Problem {
  element: Element
  report(): void
}

const toProblem = (field: FormField): Problem => ({
  element: field.control!.element!,
  report: () => field.report(),
})

/** Reports the problem that comes first in the document. Returns false if there are no problems. */
function reportFirst(problems: Problem[]) {
  problems.sort((a, b) => byDocumentOrder(a.element, b.element))[0]?.report()
  return problems.length > 0
}

/** Everything that a form would submit, as a flat list that is easy to compare. */
const contentsOf = (values: FormValues, inputsOutsideFields: NativeInput[]): unknown[] =>
  [...Object.entries(values), ...inputsOutsideFields.map(({ value, checked }) => [value, checked])].flat(2)

/** A form's state: its fields, its submission, and the `errors` that the app gives it. */
export class FormModel {
  element?: HTMLElement
  readonly mounting = new Mounting()
  readonly fields = new Set<FormField>()
  /** Counts how many times the app has set `errors`. */
  readonly errorsVersion = shallowRef(0)
  private userEdits = 0
  /** The fields that have changed in this tick, and who changed each. */
  private readonly changed = new Map<FormField, Author>()
  /** The form's contents that `errors` refer to. Once the contents differ, `errors` no longer block a submission. */
  private contentsOfErrors?: unknown[]
  /** The names of the fields that the user has changed since the last submission. It is cleared when errors arrive. */
  private editedSinceSubmit?: Set<string | undefined>
  /** True from a submission until the user's next edit. In that time, errors that arrive may move focus. */
  private mayTakeFocus = false

  constructor(readonly options: FormOptions) {
    watch(() => options.errors, this.renewErrors, { deep: true })
    watch(() => this.errorsText, this.recordContentsOfErrors, { flush: 'post' })
    // An app may disable the form while submitting, and enable it only after setting `errors`. Focus must move then.
    watch(
      () => this.hasErrorToFocus,
      (hasOne) => hasOne && this.focusSubmissionError(),
    )
    if (!this.mounting.isOnServer) this.mounting.after(this.recordContentsOfErrors)
  }

  /** The fields that have an enabled control. Fields that `KeepAlive` has deactivated are left out. */
  private get enabled() {
    const isFormInPage = unshadowed(this.element)?.isConnected
    return [...this.fields].filter(
      ({ control }) => control?.element && (control.element.isConnected || !isFormInPage),
    )
  }

  get values(): FormValues {
    return valuesOf(this.enabled)
  }

  /** The form's native controls that do not belong to a field. */
  private get inputsOutsideFields(): NativeInput[] {
    const inFields = new Set(
      [...this.fields].flatMap(({ controls }) => controls.flatMap(({ inputs }) => inputs)),
    )
    return elementsOf(this.element).filter((input) => !inFields.has(input) && input.localName !== 'button')
  }

  private get errorsText() {
    const given = Object.entries(this.options.errors ?? {}).filter(([, messages]) => messages?.length)
    return given.length ? JSON.stringify(given) : ''
  }

  private get hasErrorToFocus() {
    return !!this.errorsText && this.enabled.some(({ hasExternalError }) => hasExternalError)
  }

  readonly validate = (name?: string) => {
    const { values } = this
    for (const field of this.fields) if (name === undefined || field.name === name) field.validate(values)
  }

  /** Validates everything, and returns whether the form may be submitted. If not, focus moves to the first error. */
  submit() {
    const { enabled, inputsOutsideFields } = this
    const values = valuesOf(enabled)
    const contents = contentsOf(values, inputsOutsideFields)
    for (const field of enabled) field.submit(values)
    const errorsStillApply = isSameValue(contents, this.contentsOfErrors)
    const invalid = enabled.filter(
      (field) => field.hasOwnError || (errorsStillApply && field.hasExternalError),
    )
    // A control outside a field has nowhere to show an error, so it uses the browser's own message.
    const outsideFields = inputsOutsideFields
      .filter(({ willValidate, validity }) => willValidate && !validity.valid)
      .map((input) => ({ element: input, report: () => input.reportValidity() }))
    if (reportFirst([...invalid.map(toProblem), ...outsideFields])) return false

    this.contentsOfErrors = contents
    this.editedSinceSubmit = new Set()
    this.mayTakeFocus = true
    return true
  }

  /** Call when a field's value has changed, or a field was added or removed. */
  noteChange(field: FormField, author: Author) {
    if (author === 'user') {
      this.userEdits++
      this.editedSinceSubmit?.add(field.name)
      this.mayTakeFocus = false
    }
    // Many fields may change in one tick, so the other fields are notified once, afterwards.
    if (!this.changed.size) queuePostFlushCb(this.notifyOtherFields)
    this.changed.set(field, author)
  }

  private readonly notifyOtherFields = () => {
    const { changed } = this
    const isByUser = [...changed.values()].includes('user')
    const others = [...this.fields].filter((field) => !changed.has(field))
    changed.clear()
    let values: FormValues | undefined
    for (const field of others) field.handleOtherChange(isByUser, () => (values ??= this.values))
  }

  /**
   * Records which contents new `errors` refer to. Errors that respond to a submission refer to what was submitted. Any
   * other errors refer to the form's current contents.
   */
  private readonly recordContentsOfErrors = () => {
    if (!this.errorsText) return
    const { editedSinceSubmit, options } = this
    // An error for a field that was edited after the submission probably comes from the app's own validation instead.
    const isResponse =
      editedSinceSubmit && ![...editedSinceSubmit].some((name) => name && options.errors![name]?.length)
    if (!isResponse) this.contentsOfErrors = contentsOf(this.values, this.inputsOutsideFields)
    this.editedSinceSubmit = undefined
  }

  private readonly renewErrors = async () => {
    const { userEdits } = this
    await nextTick()
    // An object literal in a template is new at every render, and so at every keystroke. That is not a new set of
    // errors.
    if (userEdits !== this.userEdits) return
    this.errorsVersion.value++
    await this.focusSubmissionError()
  }

  /** After a submission, waits for the errors to render and then moves focus to the first one. */
  private async focusSubmissionError() {
    await nextTick()
    if (!this.mayTakeFocus) return
    if (reportFirst(this.enabled.filter(({ isInvalid }) => isInvalid).map(toProblem)))
      this.mayTakeFocus = false
  }
}
