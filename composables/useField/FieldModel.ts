import { computed, effectScope, nextTick, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { isComposing } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listen } from '../../src/dom/listen.js'
import type { FieldControl, FieldState } from '../../src/form/control.types.js'
import { LinkedIds } from '../../src/form/LinkedIds.js'
import { FIELDSET } from '../../src/form/surroundings.js'
import { findAbove } from '../../src/reactivity/context.js'
import { isSameValue, snapshot } from '../../src/sameValue.js'
import { Timer } from '../../src/Timer.js'
import type { Fields, FormField } from '../useForm/Fields.js'
import type { FormValues } from '../useForm/useForm.types.js'
import { GivenErrors } from './GivenErrors.js'
import { Labelling } from './Labelling.js'
import type { FieldOptions } from './useField.types.js'
import { useVisit } from './useVisit.js'
import { Validation } from './Validation.js'

/** What is known of a control's value, and when that is checked. */
export class FieldModel implements FormField {
  readonly labelling = new Labelling()
  readonly errorIds = new LinkedIds(
    `${this.labelling.id}-error`,
    this.labelling.mounting,
    () => this.isInvalid,
  )
  readonly controls = shallowReactive<FieldControl[]>([])
  readonly validation = new Validation()
  readonly givenErrors = new GivenErrors(
    () => this.form?.options.errors,
    () => this.name,
  )
  /** Whether its error must speak for itself, as focus had nowhere to go. */
  readonly isAlerting = shallowRef(false)

  private readonly fieldset = findAbove(FIELDSET)
  private readonly isTouched = shallowRef(false)
  private readonly isFocused = shallowRef(false)
  private readonly changes = shallowRef(0)
  private readonly debounce = new Timer()
  private hasChanged = false
  private wasSubmitted = false
  private isResetting = false

  /** It stays the same object until one of its values changes, so that most keys render the control alone. */
  private readonly currentState = computed((before?: FieldState) => {
    const { options, control = this.controls[0] } = this
    const state = {
      disabled: this.disabled,
      touched: options.touched ?? this.isTouched.value,
      dirty: options.dirty ?? !!control?.dirty,
      valid: this.valid,
      filled: !!control?.filled,
      focused: this.isFocused.value && !control?.disabled,
    }
    return before && isSameValue(Object.values(before), Object.values(state)) ? before : state
  })

  constructor(
    readonly options: FieldOptions,
    private readonly form?: Fields,
  ) {
    if (!form) return
    this.givenErrors.follow(this.changes, form.renewals)
    form.fields.add(this)
    onScopeDispose(() => form.fields.delete(this), true)
  }

  get state() {
    return this.currentState.value
  }

  get disabled() {
    return !!(this.options.disabled || this.fieldset?.disabled)
  }

  get control(): FieldControl | undefined {
    const enabled = this.controls.filter(({ disabled }) => !disabled)
    // Of several native radios, the checked one.
    return enabled.length > 1 ? (enabled.find(({ filled }) => filled) ?? enabled[0]) : enabled[0]
  }

  get name() {
    return this.options.name ?? this.controls[0]?.name
  }

  /** A disabled control is not sent, so what was found about it does not count. */
  private get isExempt() {
    return this.disabled || (this.controls.length > 0 && !this.control)
  }

  get valid(): boolean | null {
    if (this.options.invalid || this.givenErrors.messages.length) return false
    return this.isExempt ? null : this.validation.result.validity.valid
  }

  get isInvalid() {
    return this.valid === false
  }

  get validity() {
    return { ...this.validation.result.validity, valid: this.valid }
  }

  get errors() {
    const given = this.givenErrors.messages
    return given.length || this.isExempt ? given : this.validation.result.errors
  }

  get holdsFormBack() {
    return !!this.options.invalid || this.givenErrors.holdFormBack || this.validation.result.errors.length > 0
  }

  private get mode() {
    return this.options.validationMode ?? this.form?.options.validationMode ?? 'onSubmit'
  }

  private get inputs() {
    return this.controls.flatMap(({ inputs }) => inputs)
  }

  validate(values?: FormValues, mayBeMissing = false) {
    const { control, options, form } = this
    this.debounce.clear()
    if (!control) return this.validation.clear()
    const value = control.fieldValue
    const check = () => options.validate?.(value, values ?? form?.values ?? {})
    this.validation.run(this.inputs, value, check, mayBeMissing)
  }

  submit(values?: FormValues) {
    this.wasSubmitted = true
    this.validate(values)
    this.validation.forgetUnlessOf(this.control?.fieldValue)
  }

  sent() {
    this.givenErrors.sent()
  }

  report() {
    const control = this.control!
    const before = focusedNear(control.element!)
    control.focus()
    this.isAlerting.value = focusedNear(control.element!) === before
  }

  async reset() {
    this.isResetting = true
    this.wasSubmitted = this.hasChanged = this.isTouched.value = this.isAlerting.value = false
    this.forget()
    this.givenErrors.dismiss()
    await nextTick()
    this.isResetting = false
  }

  /** Follows a control that is in the page. Returns the function that stops that. */
  join(control: FieldControl) {
    const scope = effectScope(true)
    this.controls.push(control)
    scope.run(() => {
      watch(
        () => snapshot(control.fieldValue),
        (value, before) => isSameValue(value, before) || this.isResetting || this.changed(),
        { flush: 'post' },
      )
      useVisit(control.element!, {
        isHeld: () => !!control.holdsFocus,
        onFocusChange: (isFocused) => (this.isFocused.value = isFocused),
        onEnd: () => this.left(),
      })
      if (!this.form) listen(control.element!, 'keydown', (event) => isSubmitKey(event) && this.submit())
    })

    return () => {
      scope.stop()
      this.controls.splice(this.controls.indexOf(control), 1)
      this.forget()
    }
  }

  private forget() {
    this.debounce.clear()
    this.validation.clear()
  }

  private changed() {
    const { mode, options, validation } = this
    this.hasChanged = true
    this.changes.value++
    this.form?.noteEdit()
    validation.abandon()

    if (mode === 'onChange' && options.validationDebounceTime)
      this.debounce.start(options.validationDebounceTime, () => this.validate())
    else if (mode === 'onChange' || (mode === 'onSubmit' && this.wasSubmitted)) this.validate()
    // The user is mending it, and is not told off again before they have finished.
    else if (!this.inputs.some(({ validity }) => validity.valueMissing)) validation.clear()
  }

  private left() {
    this.isTouched.value = true
    this.isAlerting.value = false
    // A control may tidy its value as focus leaves.
    if (this.mode === 'onBlur')
      void nextTick(() => this.validate(undefined, !this.hasChanged && !this.wasSubmitted))
  }
}

/** With no form of ours around it, Enter is all that tells a field of a submission. */
const isSubmitKey = (event: KeyboardEvent) =>
  event.key === 'Enter' && !isComposing(event) && (event.target as Element).localName === 'input'
