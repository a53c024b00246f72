import { computed, nextTick } from 'vue'
import { toElement } from '../dom/toElement.js'
import { flag } from '../props/flag.js'
import type { Cause } from '../reactivity/emit.js'
import { isSameValue, snapshot } from '../sameValue.js'
import type { FunctionRef, Props, RefTarget } from '../types.js'
import type { EditableOptions, FieldControl, FieldState, NativeInput } from './control.types.js'
import { Fieldsets } from './Fieldsets.js'
import { followReset, type Resettable } from './formReset.js'
import { fireNativeEvents, type NativeEventType } from './nativeEvents.js'
import type { Surroundings } from './surroundings.js'

/** How one native input stands for a control's value. */
export interface Mirror<Value> {
  show(input: NativeInput, value: Value): void
  /** Makes this what the browser resets it to. */
  setDefault(input: NativeInput, value: Value): void
  /** Takes what was entered before hydration, by the user or by the browser's restoring the form. */
  adopt(input: NativeInput): void
}

const NO_FIELD = { touched: false, dirty: false, valid: null, filled: false, focused: false }

/**
 * What makes a control part of a form and of a field. The browser does the most of that, through native inputs that
 * mirror the value. It has no watcher, and no listener or observer of its own.
 */
export abstract class FormControl<Value = unknown, Options extends EditableOptions = EditableOptions>
  implements FieldControl, Resettable
{
  element: HTMLElement | undefined
  /** A group's members that are in the page. */
  declare readonly members?: Set<FormControl>
  private readonly mirrors = new Map<NativeInput, Mirror<unknown>>()
  private readonly fieldsets = new Fieldsets()
  private leaveField?: () => void
  /** An arrow function here would be made among long-lived objects, and keep a server's finished controls there. */
  readonly rootRef = this.attach.bind(this)

  private readonly isDisabledFromOutside = computed(
    (): boolean =>
      !!(this.field?.disabled || this.around.fieldset?.disabled || this.group?.disabled) ||
      this.fieldsets.disabled,
  )

  constructor(
    public options: Options,
    readonly around: Surroundings,
    /** The group that holds the value of which this is a part. */
    readonly group?: FormControl,
  ) {}

  abstract get value(): Value
  /** What a reset gives it. */
  abstract get resetValue(): Value
  /** Asks its owner for a change, and tells whether that went uncancelled. */
  abstract request(value: Value, cause: Cause & Props): boolean

  get field() {
    return this.around.field
  }

  get name(): string | undefined {
    return this.group?.name ?? this.field?.name ?? this.options.name
  }

  get disabled() {
    return !!this.options.disabled || this.isDisabledFromOutside.value
  }

  get readOnly(): boolean {
    return !!(this.options.readOnly || this.group?.readOnly)
  }

  get required(): boolean {
    return !!(this.options.required || this.group?.required)
  }

  get isEditable() {
    return !this.disabled && !this.readOnly
  }

  get fieldValue(): unknown {
    return this.value
  }

  get initialValue(): unknown {
    return this.resetValue
  }

  get filled() {
    return (this.value ?? '') !== ''
  }

  get dirty() {
    return !isSameValue(this.value, this.resetValue)
  }

  /** Itself and its members. */
  private get parts() {
    return [this as FormControl, ...(this.members ?? [])]
  }

  get inputs() {
    return this.parts.flatMap(({ mirrors }) => [...mirrors.keys()])
  }

  get fieldState(): FieldState {
    return { ...(this.field?.state ?? NO_FIELD), disabled: this.disabled }
  }

  get editableState() {
    return { ...this.fieldState, readOnly: this.readOnly, required: this.required }
  }

  /** The data attributes that all its parts have. */
  get attributes(): Props {
    return Object.assign(this.field?.attributes ?? {}, {
      'data-disabled': flag(this.disabled),
      'data-readonly': flag(this.readOnly),
      'data-required': flag(this.required),
    })
  }

  focus() {
    this.element?.focus()
  }

  /** A change that the user makes. Resolves when it has been rendered, and the form has been told. */
  change(value: Value, cause: Cause & Props, types?: NativeEventType[]) {
    const before = snapshot((this.group ?? this).value)
    this.request(value, cause)
    return this.settle(before, types)
  }

  /** Tells the form once its owner has answered, unless the value is as it was `before`. */
  protected async settle(before: unknown, types: NativeEventType[] = ['input', 'change']) {
    const whole = this.group ?? this
    await whole.restore()
    if (!isSameValue(before, whole.value)) this.fire(types)
  }

  fire(types: NativeEventType[], more?: Props) {
    const { element, name, inputs } = this
    const value = (this.group ?? this).fieldValue
    if (element) fireNativeEvents(element, types, { name, value, form: inputs[0]?.form, ...more })
  }

  /** The browser changes an input before it asks. If that is refused or vetoed, no render would change it back. */
  async restore() {
    await nextTick()
    for (const { mirrors, value } of this.parts) mirrors.forEach((mirror, input) => mirror.show(input, value))
  }

  beforeReset() {
    for (const { mirrors, resetValue } of this.parts)
      mirrors.forEach((mirror, input) => mirror.setDefault(input, resetValue))
  }

  afterReset(event: Event) {
    if (!event.defaultPrevented) this.reset(event)
    void this.restore()
  }

  protected reset(event: Event) {
    if (this.dirty) this.request(snapshot(this.resetValue), { reason: 'form-reset', event })
    this.field?.reset()
  }

  private attach(target: RefTarget) {
    const element = toElement(target)
    if (element === this.element) return
    this.element = element
    this.leaveField = void this.leaveField?.()
    this.group?.members!.delete(this)
    if (element) this.around.mounting.after(() => element === this.element && this.connect(element))
  }

  protected connect(element: HTMLElement) {
    this.fieldsets.findAround(element)
    this.group?.members!.add(this)
    this.leaveField = this.field?.join(this)
  }

  /** What each of its native inputs needs. */
  inputProps(mirror: Mirror<Value>): Props {
    let rendered: NativeInput | undefined
    const ref: FunctionRef = (target) => {
      const input = toInput(toElement(target))
      if (!input) return void this.mirrors.delete(rendered!)
      if (!this.mirrors.has(input)) this.around.mounting.after(() => this.connectInput(input))
      this.mirrors.set((rendered = input), mirror)
    }
    return {
      ref,
      form: this.options.form ?? this.group?.options.form,
      disabled: this.disabled,
      onInvalid: this.field?.onInvalid,
    }
  }

  private connectInput(input: NativeInput) {
    followReset(input, this.group ?? this)
    this.mirrors.get(input)?.adopt(input)
  }

  /** Props for the element that a `<label for>` points at. */
  labelTargetProps(id = this.field?.id): Props {
    return { id, ref: id && this.field?.labelTargetRef(id) }
  }

  /** Names an element's finished props, unless the user has: by its field's label, and any of its `own`. */
  label(props: Props, own?: string) {
    const ids = [own, this.field?.labelIds].filter(Boolean).join(' ')
    if (ids && !props['aria-label']) props['aria-labelledby'] ??= ids
    return props
  }

  /** The same, with its field's descriptions and errors. */
  describe(props: Props, ownLabel?: string) {
    this.field?.describe(props)
    return this.label(props, ownLabel)
  }
}

const INPUTS = 'input,textarea,select'

/** A design system's own input may have a wrapper for its root. */
export const toInput = (element: HTMLElement | undefined) =>
  ((element?.matches(INPUTS) ? element : element?.querySelector(INPUTS)) ?? undefined) as
    NativeInput | undefined
