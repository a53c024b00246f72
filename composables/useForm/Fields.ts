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

/** A field, as its form knows it. */
export interface FormField {
  readonly name: string | undefined
  readonly controls: readonly FieldControl[]
  /** The control that holds its value, unless all are disabled. */
  readonly control: FieldControl | undefined
  readonly isInvalid: boolean
  /** Whether it shows one of the form's `errors`. */
  readonly hasGivenError: boolean
  /** Whether it has failed a check of its own, or is marked `invalid`. */
  readonly hasOwnError: boolean
  validate(values?: FormValues): void
  /** Checks it for a submission, which may yet be held back. */
  submit(values: FormValues): void
  /** Another field has changed, which its own check may compare with. */
  handleOtherChange(isByUser: boolean, getValues: () => FormValues): void
  /** Brings the user to its error. */
  report(): void
}

export const FORM: InjectionKey<Fields> = Symbol()

interface Problem {
  element: Element
  report(): void
}

const toProblem = (field: FormField): Problem => ({
  element: field.control!.element!,
  report: () => field.report(),
})

/** Tells whether there was one. */
function reportFirst(problems: Problem[]) {
  problems.sort((a, b) => byDocumentOrder(a.element, b.element))[0]?.report()
  return problems.length > 0
}

/** All that a form would send, as a flat list to compare. */
const contentsOf = (values: FormValues, looseInputs: NativeInput[]): unknown[] =>
  [...Object.entries(values), ...looseInputs.map(({ value, checked }) => [value, checked])].flat(2)

/** The fields of a form. */
export class Fields {
  element?: HTMLElement
  readonly mounting = new Mounting()
  readonly fields = new Set<FormField>()
  /** How often its `errors` have been given anew. */
  readonly renewals = shallowRef(0)
  private userEdits = 0
  /** The fields that have changed in this tick, and who changed each. */
  private readonly changed = new Map<FormField, Author>()
  /** The values that `errors` are a verdict on. With any other values, only sending the form can tell. */
  private judged?: unknown[]
  /** From a submission until errors come: the names of the fields that the user has changed since. */
  private editedSinceSent?: Set<string | undefined>
  /** True from a submission until the user edits: until then its errors may take focus. */
  private mayTakeFocus = false

  constructor(readonly options: FormOptions) {
    watch(() => options.errors, this.renewErrors, { deep: true })
    watch(() => this.errorsText, this.noteVerdict, { flush: 'post' })
    // A form that is disabled while it is sent may be enabled only after its errors have come.
    watch(
      () => this.hasErrorToFocus,
      (hasOne) => hasOne && this.reportAnswer(),
    )
    if (!this.mounting.isOnServer) this.mounting.after(this.noteVerdict)
  }

  /** Not those that `KeepAlive` has put away either. */
  private get enabled() {
    const isFormInPage = unshadowed(this.element)?.isConnected
    return [...this.fields].filter(
      ({ control }) => control?.element && (control.element.isConnected || !isFormInPage),
    )
  }

  get values(): FormValues {
    return valuesOf(this.enabled)
  }

  /** The native controls that are in no field. */
  private get looseInputs(): NativeInput[] {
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
    return !!this.errorsText && this.enabled.some(({ hasGivenError }) => hasGivenError)
  }

  readonly validate = (name?: string) => {
    const { values } = this
    for (const field of this.fields) if (name === undefined || field.name === name) field.validate(values)
  }

  /** Checks everything, and tells whether it may be sent. If not, the user is taken to the first error. */
  submit() {
    const { enabled, looseInputs } = this
    const values = valuesOf(enabled)
    const contents = contentsOf(values, looseInputs)
    for (const field of enabled) field.submit(values)
    const isAsJudged = isSameValue(contents, this.judged)
    const invalid = enabled.filter((field) => field.hasOwnError || (isAsJudged && field.hasGivenError))
    // With no field to show its error, a control gets the browser's message.
    const loose = looseInputs
      .filter(({ willValidate, validity }) => willValidate && !validity.valid)
      .map((input) => ({ element: input, report: () => input.reportValidity() }))
    if (reportFirst([...invalid.map(toProblem), ...loose])) return false

    this.judged = contents
    this.editedSinceSent = new Set()
    this.mayTakeFocus = true
    return true
  }

  /** A field has a new value, or has come or gone. */
  noteChange(field: FormField, author: Author) {
    if (author === 'user') {
      this.userEdits++
      this.editedSinceSent?.add(field.name)
      this.mayTakeFocus = false
    }
    // Many fields may change in one tick, and the others are told once.
    if (!this.changed.size) queuePostFlushCb(this.tellOthers)
    this.changed.set(field, author)
  }

  private readonly tellOthers = () => {
    const { changed } = this
    const isByUser = [...changed.values()].includes('user')
    const others = [...this.fields].filter((field) => !changed.has(field))
    changed.clear()
    let values: FormValues | undefined
    for (const field of others) field.handleOtherChange(isByUser, () => (values ??= this.values))
  }

  /** Errors that answer a submission are about what was sent. Any others are about what the form holds now. */
  private readonly noteVerdict = () => {
    if (!this.errorsText) return
    const { editedSinceSent, options } = this
    // An error in a field that has been changed since may come from the app's own check of that field.
    const isAnswer =
      editedSinceSent && ![...editedSinceSent].some((name) => name && options.errors![name]?.length)
    if (!isAnswer) this.judged = contentsOf(this.values, this.looseInputs)
    this.editedSinceSent = undefined
  }

  private readonly renewErrors = async () => {
    const { userEdits } = this
    await nextTick()
    // A literal in a template is a new object at each render, and so at each key.
    if (userEdits !== this.userEdits) return
    this.renewals.value++
    await this.reportAnswer()
  }

  /** Takes the user to the first error that answers a submission, once that is rendered. */
  private async reportAnswer() {
    await nextTick()
    if (!this.mayTakeFocus) return
    if (reportFirst(this.enabled.filter(({ isInvalid }) => isInvalid).map(toProblem)))
      this.mayTakeFocus = false
  }
}
