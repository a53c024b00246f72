import { nextTick } from 'vue'
import type { FieldControl } from '../../src/form/control.types.js'
import { isInClosedDialog } from '../../src/layers/isInClosedDialog.js'
import type { Author } from '../../src/reactivity/EditableValue.js'
import { isSameValue, snapshot } from '../../src/sameValue.js'
import { Timer } from '../../src/Timer.js'
import type { FormModel } from '../useForm/FormModel.js'
import type { FormValues } from '../useForm/useForm.types.js'
import type { FieldOptions } from './useField.types.js'
import type { Validation } from './Validation.js'
import { ValueReads } from './ValueReads.js'

/** What the schedule needs from its field. */
interface ScheduledField {
  readonly options: FieldOptions
  readonly name: string | undefined
  readonly form: FormModel | undefined
  readonly controls: readonly FieldControl[]
  readonly control: FieldControl | undefined
  readonly validation: Validation
}

type GetValues = () => FormValues | undefined

/** Decides when a field is validated, and whether an error is shown yet. */
export class ValidationSchedule {
  private readonly debounce = new Timer()
  private wasSubmitted = false
  /** True until the user changes or submits the field. Until then, an empty required field shows no error. */
  private mayBeMissing = true
  /** The value that `validate()` or a submission last validated. It is cleared when the field changes. */
  private requested?: { value: unknown }

  /** The form values that the last validation read. It is cleared when that result no longer applies. */
  private reads?: ValueReads

  constructor(private readonly field: ScheduledField) {}

  private get mode() {
    const { options, form } = this.field
    return options.validationMode ?? form?.options.validationMode ?? 'onSubmit'
  }

  private get checksEachChange() {
    return this.mode === 'onChange' || (this.mode === 'onSubmit' && this.wasSubmitted)
  }

  get defersChecks() {
    return this.mode === 'onBlur' || this.debounce.pending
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
    const { validation, control } = this.field
    const value = control?.fieldValue
    const hasOtherChange = !!values && !!this.reads?.haveChanged(() => values)
    // A request to a server that is on its way need not be sent again.
    if (validation.isWaitingFor(this.inputs, value) && !hasOtherChange) {
      validation.silent = false
      this.requestSchema()
    } else this.validate(values)
    validation.forgetUnlessOf(value)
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
    // The app may set a value and submit in the same tick. The change is then reported after the validation.
    const isRequested = !!this.requested && isSameValue(this.requested.value, fieldValue)
    this.requested = this.reads = undefined
    // A value set by the app or the browser is validated too, but its error is hidden until the user acts or submits.
    validation.silent = this.mayBeMissing = author !== 'user' && !isRequested
    validation.abandon()

    const isReset = author === 'browser' && !dirty
    if (isReset) this.forget()
    else if (isRequested) this.check()
    else if (this.checksEachChange) this.checkAfterChange()
    // The user is correcting the value, so clear the error until the next validation.
    else if (validation.silent || !this.inputs.some(({ validity }) => validity.valueMissing))
      validation.clear()
  }

  handleOtherChange(isByUser: boolean, getValues: () => FormValues) {
    const { validation } = this.field
    validation.schemaErrors.acceptsNewError = isByUser && this.checksEachChange
    // `validate` may also read another field's value from the app's own state, which we cannot track. So a synchronous
    // error is always validated again.
    if (!validation.hasSyncError && !this.reads?.haveChanged(getValues)) return
    // A visible error may be cleared or kept. A new error is shown only if the user made the change and this field
    // validates on each change.
    if (!validation.result.errors.length && !(isByUser && this.checksEachChange)) validation.silent = true
    validation.outdate()
    this.checkAfterChange(getValues)
  }

  async handleLeave(control: FieldControl) {
    if (this.mode !== 'onBlur') return
    // Wait, because a control may adjust its value on blur.
    await nextTick()
    // The field is in a dialog that is closing. An error would only flash during the exit animation.
    if (isInClosedDialog(control.element)) return
    const checked = snapshot(control.fieldValue)
    this.checkAfterBlur()
    // The app may accept the user's last change only after the blur. If so, validate again.
    if (!(await control.answer)) return
    await nextTick()
    if (!isSameValue(checked, control.fieldValue)) this.checkAfterBlur()
  }

  private checkAfterBlur() {
    const { validation, form } = this.field
    // The submission has validated this value already.
    if (form?.submission.isWaiting) return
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
      // Track reads unless `validate` declares exactly one parameter. A wrapper such as a debounce declares none,
      // because it takes `...args`.
      if (validate.length !== 1) this.reads = new ValueReads(values)
      return validate(value, this.reads?.values ?? values)
    }
    validation.run(this.inputs, value, check, mayBeMissing)
    if (control.filled || !mayBeMissing) this.requestSchema()
  }

  private requestSchema() {
    const { form, name, validation } = this.field
    if (!name || !form?.options.schema) return
    validation.schemaErrors.request()
    form.queueSchemaCheck()
  }
}
