import { nextTick, shallowRef, watch, type InjectionKey } from 'vue'
import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import type { FieldControl, NativeInput } from '../../src/form/control.types.js'
import type { FormOptions, FormValues } from './useForm.types.js'

/** A field, as its form knows it. */
export interface FormField {
  readonly name: string | undefined
  readonly controls: readonly FieldControl[]
  /** The control that holds its value, unless all are disabled. */
  readonly control: FieldControl | undefined
  readonly isInvalid: boolean
  readonly holdsFormBack: boolean
  validate(values?: FormValues): void
  /** Checks it for a submission, which may yet be held back. */
  submit(values: FormValues): void
  /** Its value has been sent. */
  sent(): void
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

/** The fields of a form. */
export class Fields {
  element?: HTMLElement
  readonly fields = new Set<FormField>()
  /** How often its `errors` have been given anew. */
  readonly renewals = shallowRef(0)
  private edits = 0
  /** Errors that come now are the answer to a submission. */
  private awaitsAnswer = false

  constructor(readonly options: FormOptions) {
    watch(() => options.errors, this.takeErrors, { deep: true })
  }

  /** Not those that `KeepAlive` has put away either. */
  private get enabled() {
    const isInPage = (element?: Element) => element && (element.isConnected || !this.element?.isConnected)
    return [...this.fields].filter(({ control }) => isInPage(control?.element))
  }

  get values(): FormValues {
    const named = this.enabled.filter(({ name }) => name)
    return Object.fromEntries(
      named.map(({ name, control }) => [name, control!.sentValue ?? control!.fieldValue]),
    )
  }

  readonly validate = (name?: string) => {
    const { values } = this
    for (const field of this.fields) if (name === undefined || field.name === name) field.validate(values)
  }

  /** Checks everything, and tells whether it may be sent. If not, the user is taken to the first error. */
  submit() {
    const { enabled, values } = this
    for (const field of enabled) field.submit(values)
    const problems = enabled.filter(({ holdsFormBack }) => holdsFormBack).map(toProblem)
    if (reportFirst([...problems, ...this.problemsOutsideFields()])) return false

    for (const field of enabled) field.sent()
    this.awaitsAnswer = true
    return true
  }

  /** The user has gone on, so focus is theirs. */
  noteEdit() {
    this.edits++
    this.awaitsAnswer = false
  }

  /** With no field to show its error, a control gets the browser's message. */
  private problemsOutsideFields(): Problem[] {
    const inFields = new Set(
      [...this.fields].flatMap(({ controls }) => controls.flatMap(({ inputs }) => inputs)),
    )
    const all = Array.from((this.element as HTMLFormElement | undefined)?.elements ?? []) as NativeInput[]
    return all
      .filter((input) => input.willValidate && !input.validity.valid && !inFields.has(input))
      .map((input) => ({ element: input, report: () => input.reportValidity() }))
  }

  private readonly takeErrors = async () => {
    const { edits } = this
    await nextTick()
    // A literal in a template is a new object at each render, and so at each key.
    if (edits !== this.edits) return
    this.renewals.value++
    await nextTick()
    if (!this.awaitsAnswer) return
    if (reportFirst(this.enabled.filter(({ isInvalid }) => isInvalid).map(toProblem)))
      this.awaitsAnswer = false
  }
}
