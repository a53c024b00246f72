import { nextTick } from 'vue'
import type { FieldControl } from '../../src/form/control.types.js'
import { ARIA_DIALOG } from '../../src/layers/findHost.js'
import type { Author } from '../../src/reactivity/EditableValue.js'
import { isSameValue, snapshot } from '../../src/sameValue.js'
import { Timer } from '../../src/Timer.js'
import type { Fields } from '../useForm/Fields.js'
import type { FormValues } from '../useForm/useForm.types.js'
import type { FieldOptions } from './useField.types.js'
import type { Validation } from './Validation.js'
import { ValueReads } from './ValueReads.js'

/** A field, as far as its checks need it. */
interface Checked {
  readonly options: FieldOptions
  readonly form: Fields | undefined
  readonly controls: readonly FieldControl[]
  readonly control: FieldControl | undefined
  readonly validation: Validation
}

type GetValues = () => FormValues | undefined

const CLOSED_DIALOG = `:is(${ARIA_DIALOG})[data-closed]`

/** Decides when a field is checked, and whether an error that is found shows yet. */
export class ValidationSchedule {
  private readonly debounce = new Timer()
  private wasSubmitted = false
  /** Whether a required field may be left empty with no error, as the user has neither changed nor submitted it. */
  private mayBeMissing = true
  /** The value that was last checked on request, until the field changes. */
  private requested?: { value: unknown }

  /** What the last check has read of the form's values, while its result stands. */
  private reads?: ValueReads

  constructor(private readonly field: Checked) {}

  private get mode() {
    const { options, form } = this.field
    return options.validationMode ?? form?.options.validationMode ?? 'onSubmit'
  }

  private get checksEachChange() {
    return this.mode === 'onChange' || (this.mode === 'onSubmit' && this.wasSubmitted)
  }

  private get inputs() {
    return this.field.controls.flatMap(({ inputs }) => inputs)
  }

  validate(values?: FormValues) {
    const { validation, control } = this.field
    this.requested = { value: snapshot(control?.fieldValue) }
    validation.silent = false
    this.check(() => values)
  }

  submit(values?: FormValues) {
    this.wasSubmitted = true
    this.mayBeMissing = false
    this.validate(values)
    this.field.validation.forgetUnlessOf(this.field.control?.fieldValue)
  }

  reset() {
    this.wasSubmitted = false
    this.mayBeMissing = true
    this.forget()
  }

  forget() {
    this.reads = undefined
    this.debounce.clear()
    this.field.validation.clear()
  }

  handleChange({ fieldValue, dirty }: FieldControl, author: Author) {
    const { validation } = this.field
    // The app may write a value and submit it in one tick.
    const isRequested = !!this.requested && isSameValue(this.requested.value, fieldValue)
    this.requested = this.reads = undefined
    // What the app or the browser writes is checked too, but its error waits until the user acts or submits.
    validation.silent = this.mayBeMissing = author !== 'user' && !isRequested
    validation.abandon()

    const isReset = author === 'browser' && !dirty
    if (isReset) this.forget()
    else if (isRequested) this.check()
    else if (this.checksEachChange) this.checkAfterChange()
    // The user is mending it, and is not told off again before they have finished.
    else if (validation.silent || !this.inputs.some(({ validity }) => validity.valueMissing))
      validation.clear()
  }

  handleOtherChange(isByUser: boolean, getValues: () => FormValues) {
    const { validation } = this.field
    // A check may also read another field's value from the app, which we cannot see.
    if (!validation.hasQuickError && !this.reads?.haveChanged(getValues)) return
    // An error that shows may go or stay. A new one shows only where the user's change would have shown it.
    if (!validation.result.errors.length && !(isByUser && this.checksEachChange)) validation.silent = true
    validation.outdate()
    this.checkAfterChange(getValues)
  }

  async handleLeave(control: FieldControl) {
    if (this.mode !== 'onBlur') return
    // A control may tidy its value as focus leaves.
    await nextTick()
    // The user has dismissed the dialog, and the error would only flash during its exit.
    if (control.element?.closest(CLOSED_DIALOG)) return
    const checked = snapshot(control.fieldValue)
    this.checkAfterVisit()
    // A late owner takes the user's last change after focus has left.
    if (!(await control.answer)) return
    await nextTick()
    if (!isSameValue(checked, control.fieldValue)) this.checkAfterVisit()
  }

  private checkAfterVisit() {
    const { validation } = this.field
    if (validation.silent && this.mayBeMissing) validation.clear()
    validation.silent = false
    this.check(undefined, this.mayBeMissing)
  }

  private checkAfterChange(getValues?: GetValues) {
    const delay = this.mode === 'onChange' && this.field.options.validationDebounceTime
    if (delay) this.debounce.start(delay, () => this.check())
    else this.check(getValues)
  }

  private check(getValues?: GetValues, mayBeMissing = false) {
    const { control, options, form, validation } = this.field
    this.debounce.clear()
    this.reads = undefined
    if (!control) return validation.clear()
    const value = control.fieldValue
    const check = () => {
      const { validate } = options
      if (!validate) return undefined
      const values = getValues?.() ?? form?.values ?? {}
      // A wrapper that takes `...args`, such as a debounce, declares no parameter.
      if (validate.length !== 1) this.reads = new ValueReads(values)
      return validate(value, this.reads?.values ?? values)
    }
    validation.run(this.inputs, value, check, mayBeMissing)
  }
}
