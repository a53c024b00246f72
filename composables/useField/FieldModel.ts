import { effectScope, nextTick, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import { isComposing } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listen } from '../../src/dom/listen.js'
import type { FieldControl, FieldState } from '../../src/form/control.types.js'
import { LinkedIds } from '../../src/aria/LinkedIds.js'
import { FIELDSET } from '../../src/form/surroundings.js'
import { findAbove } from '../../src/reactivity/context.js'
import { peek } from '../../src/reactivity/effects.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FormField } from '../useForm/formField.types.js'
import type { FormModel } from '../useForm/FormModel.js'
import type { FormValues } from '../useForm/useForm.types.js'
import { ErrorSpeech } from './ErrorSpeech.js'
import { followNamedForm } from './followNamedForm.js'
import { ExternalErrors } from './ExternalErrors.js'
import { Labelling } from './Labelling.js'
import type { FieldOptions } from './useField.types.js'
import { useFieldFocus } from './useFieldFocus.js'
import { useFreshValidity } from './useFreshValidity.js'
import { Validation } from './Validation.js'
import { ValidationSchedule } from './ValidationSchedule.js'
import { createNoControlWarning } from './warnOfNoControl.js'

/** A field's state: its controls, its validity, and whether it is touched, dirty or focused. */
export class FieldModel implements FormField {
  readonly labelling = new Labelling()
  readonly errorIds = new LinkedIds(
    `${this.labelling.id}-error`,
    this.labelling.mounting,
    () => this.isInvalid,
  )
  readonly controls = shallowReactive<FieldControl[]>([])
  hasHadControl = false
  readonly warnOfNoControl = process.env.NODE_ENV !== 'production' ? createNoControlWarning(this) : undefined
  readonly validation: Validation = new Validation(this)
  private readonly currentForm = shallowRef<FormModel>()
  readonly externalErrors = new ExternalErrors(
    () => this.form,
    () => this.name,
  )
  /** Present while the field has focus. */
  readonly speech = shallowRef<ErrorSpeech>()

  private readonly config = findConfig()
  private readonly fieldset = findAbove(FIELDSET)
  private readonly isTouched = shallowRef(false)
  private readonly isFocused = shallowRef(false)
  private readonly schedule: ValidationSchedule = new ValidationSchedule(this)
  private isResetting = false

  /** Returns the same object until one of its values changes, so that most keystrokes render only the control. */
  private readonly currentState = stableComputed((): FieldState => {
    const { options, control = this.controls[0] } = this
    return {
      disabled: this.disabled,
      touched: options.touched ?? this.isTouched.value,
      dirty: options.dirty ?? !!control?.dirty,
      valid: this.valid,
      filled: !!control?.filled,
      focused: this.isFocused.value && !control?.disabled,
    }
  })

  constructor(
    readonly options: FieldOptions,
    /** The form of an ancestor component. */
    private readonly parentForm?: FormModel,
  ) {
    this.moveTo(parentForm)
    this.externalErrors.follow()
    onScopeDispose(() => this.moveTo(undefined), true)
  }

  get form() {
    return this.currentForm.value
  }

  get state() {
    return this.currentState.value
  }

  get disabled() {
    return !!(this.options.disabled || this.fieldset?.disabled)
  }

  get control(): FieldControl | undefined {
    const enabled = this.controls.filter(({ disabled }) => !disabled)
    // Among several native radios, the checked one holds the value.
    return enabled.length > 1 ? (enabled.find(({ filled }) => filled) ?? enabled[0]) : enabled[0]
  }

  get name() {
    return this.options.name ?? this.controls[0]?.name
  }

  /** True if the field or all its controls are disabled. They are not submitted, so validation results are ignored. */
  private get isExempt() {
    return this.disabled || (this.controls.length > 0 && !this.control)
  }

  get valid(): boolean | null {
    if (this.options.invalid || this.externalErrors.messages.length) return false
    return this.isExempt ? null : this.validation.result.validity.valid
  }

  get isInvalid() {
    return this.valid === false
  }

  get validity() {
    return { ...this.validation.result.validity, valid: this.valid }
  }

  get errors() {
    const given = this.externalErrors.messages
    if (given.length || this.isExempt) return given
    const { errors, input, validity } = this.validation.result
    const translated =
      input && (this.control?.problem?.message ?? this.config?.messageFor({ input, validity }, this.control))
    return translated ? [translated] : errors
  }

  get schemaErrors() {
    return this.validation.schemaErrors
  }

  get isValidating() {
    return this.validation.isWaiting || this.schemaErrors.isWaiting
  }

  get defersChecks() {
    return this.schedule.defersChecks
  }

  get hasResult() {
    return this.validation.result.validity.valid !== null
  }

  get hasExternalError() {
    return this.externalErrors.messages.length > 0
  }

  get hasOwnError() {
    return !!this.options.invalid || this.validation.hasError
  }

  validate(values?: FormValues) {
    this.schedule.validate(values)
  }

  submit(values?: FormValues) {
    this.schedule.submit(values)
  }

  handleOtherChange(isByUser: boolean, getValues: () => FormValues) {
    this.schedule.handleOtherChange(isByUser, getValues)
  }

  onWaitingChange() {
    if (this.validation.isWaiting) this.form?.waitingFields.add(this)
    else this.form?.waitingFields.delete(this)
  }

  report() {
    const control = this.control!
    const before = focusedNear(control.element!)
    control.focus()
    if (focusedNear(control.element!) === before) void this.speech.value?.repeat()
  }

  reset() {
    this.isResetting = true
    void nextTick(() => (this.isResetting = false))
    this.isTouched.value = false
    this.schedule.reset()
    this.externalErrors.dismiss()
    this.form?.reset()
  }

  /** Starts tracking a mounted control. Returns a function that stops tracking it. */
  join(control: FieldControl) {
    const scope = effectScope(true)
    this.controls.push(control)
    this.hasHadControl = true
    scope.run(() => {
      watch(
        () => ({
          value: [control.isUnreadable, control.problem?.flag, control.fieldValue].flat(),
          name: this.name,
          disabled: control.disabled,
        }),
        (now, before) => {
          if (!isSameValue(now.value, before.value)) this.handleChange(control)
          // A row of an array gets another name when it moves.
          else if (now.name !== before.name) this.form?.noteChange(this, 'app')
          else if (now.disabled !== before.disabled) this.form?.noteDisabling()
        },
        { flush: 'post' },
      )
      useFieldFocus(control.element!, {
        isFocusInPopup: () => !!control.holdsFocus,
        onFocusChange: (isFocused) => (this.isFocused.value = isFocused),
        whileFocused: () => this.useSpeech(control.element!),
        onEnd: () => this.handleLeave(control),
      })
      useFreshValidity(control.element!, () => this.state)
      followNamedForm(control, this.parentForm, (form) => this.moveTo(form))
      if (!this.parentForm || control.formId)
        listen(control.element!, 'keydown', (event) => !this.form && isSubmitKey(event) && this.submit())
    })
    this.form?.noteChange(this, 'app')

    return () => {
      scope.stop()
      this.controls.splice(this.controls.indexOf(control), 1)
      this.schedule.forget()
      this.form?.noteChange(this, 'app')
    }
  }

  private useSpeech(element: HTMLElement) {
    const speech = (this.speech.value = new ErrorSpeech(
      element,
      () => this.errorIds.elements,
      () => this.labelling.descriptions.elements.length > 0,
      this.isInvalid,
    ))
    onScopeDispose(() => this.speech.value === speech && (this.speech.value = undefined))
  }

  private moveTo(form: FormModel | undefined) {
    const before = peek(() => this.form)
    if (form === before) return
    before?.fields.all.delete(this)
    before?.waitingFields.delete(this)
    if (this.controls.length) before?.noteChange(this, 'app')
    form?.fields.all.add(this)
    this.currentForm.value = form
  }

  private handleChange(control: FieldControl) {
    // A reset counts as the browser's change, even for a control that does not record that itself, such as a native
    // checkbox.
    const author = this.isResetting ? 'browser' : control.author
    this.externalErrors.dismiss()
    this.form?.noteChange(this, author)
    this.schedule.handleChange(control, author)
  }

  private handleLeave(control: FieldControl) {
    this.isTouched.value = true
    void this.schedule.handleLeave(control)
  }
}

/** Outside one of our forms, Enter in an input is the only sign that the user is submitting. */
const isSubmitKey = (event: KeyboardEvent) =>
  event.key === 'Enter' && !isComposing(event) && (event.target as Element).localName === 'input'
