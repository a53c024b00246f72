import { computed, nextTick } from 'vue'
import { linkValue, NAME } from '../aria/links.js'
import { toElement } from '../dom/toElement.js'
import { flag } from '../props/flag.js'
import type { Author, EditableValue } from '../reactivity/EditableValue.js'
import type { Cause } from '../reactivity/emit.js'
import type { Redo } from '../reactivity/PendingChanges.js'
import { isSameValue, snapshot } from '../sameValue.js'
import type { FunctionRef, Props, RefTarget } from '../types.js'
import { followBrowserChanges, type BrowserChanged } from './browserChanges.js'
import type { EditableOptions, FieldControl, FieldState, NativeInput } from './control.types.js'
import { Fieldsets } from './Fieldsets.js'
import { keepImplicitSubmission } from './implicitSubmission.js'
import { fireNativeEvents, type NativeEventType } from './nativeEvents.js'
import type { Surroundings } from './surroundings.js'

/** How one native input mirrors a control's value. */
export interface Mirror<Value> {
  show(input: NativeInput, value: Value): void
  /** Sets the value that the browser resets the input to. */
  setDefault(input: NativeInput, value: Value): void
  /** Called just before the browser resets the input, unless the reset is prevented. */
  reset?(input: NativeInput, value: Value): void
  /** Reads a value that reached the input with no event: one entered before hydration, or restored after Back. */
  adopt(input: NativeInput): void
}

interface ChangeOptions<Value> {
  redo?: Redo<Value>
  /** The native events to fire for the change. */
  types?: NativeEventType[]
}

const NO_FIELD = { touched: false, dirty: false, valid: null, filled: false, focused: false }

/**
 * Makes a control part of a form and of a field. The browser does most of the work, through native inputs that mirror
 * the value. A control has no watcher, listener or observer of its own.
 */
export abstract class FormControl<Value = unknown, Options extends EditableOptions = EditableOptions>
  implements FieldControl, BrowserChanged
{
  element: HTMLElement | undefined
  /** If the control is a group, its mounted members. */
  declare readonly members?: Set<FormControl>
  private readonly mirrors = new Map<NativeInput, Mirror<unknown>>()
  private readonly fieldsets = new Fieldsets()
  /** Resolves to true once the latest change has fired its native events, or to false if the model's owner refused it. */
  protected eventsFired?: Promise<boolean>
  private leaveField?: () => void
  /** The two values when a form reset began. The app may change either of them before the reset is over. */
  private atReset?: { value: Value; resetValue: Value }
  /** Not an arrow function: V8 allocates those with long-lived objects, which slows garbage collection on a server. */
  readonly rootRef = this.attach.bind(this)

  private readonly isDisabledFromOutside = computed(
    (): boolean =>
      !!(this.field?.disabled || this.around.fieldset?.disabled || this.group?.disabled) ||
      this.fieldsets.disabled,
  )

  constructor(
    public options: Options,
    readonly around: Surroundings,
    /** The checkbox group or radio group that holds this control's value. */
    readonly group?: FormControl,
  ) {}

  protected abstract readonly state: Pick<EditableValue<unknown>, 'answer' | 'author'>
  abstract get value(): Value
  /** The value that a form reset gives the control. */
  abstract get resetValue(): Value
  /** Requests a change from the model's owner. Returns false if the change was cancelled. */
  abstract request(value: Value, cause: Cause & Props, redo?: Redo<Value>): boolean

  get field() {
    return this.around.field
  }

  get name(): string | undefined {
    return this.group?.name ?? this.field?.name ?? this.options.name
  }

  /**
   * True on the server and until hydration ends. The elements have no listeners then, and only native inputs can
   * change.
   */
  get isStatic() {
    return this.around.mounting.isStatic
  }

  get formId(): string | undefined {
    return this.options.form ?? this.group?.options.form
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

  /** The control itself and, if it is a group, its members. */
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

  /** The data attributes that all the control's parts have. */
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

  get answer() {
    return this.state.answer
  }

  get author(): Author {
    return this.state.author
  }

  /** Makes a change for the user, and returns false if it was cancelled. Native events fire once the owner accepts it. */
  change(
    value: Value,
    cause: Cause & Props,
    { redo, types = ['input', 'change'] }: ChangeOptions<Value> = {},
  ) {
    const whole = this.group ?? this
    if (!this.request(value, cause, redo)) {
      void whole.restore()
      return false
    }
    this.eventsFired = whole.answered().then((isTaken) => {
      if (isTaken) this.fire(types)
      return isTaken
    })
    return true
  }

  /** Waits for the owner to answer the latest change, and for the render. Resolves to true if the owner accepted it. */
  async answered() {
    const { answer } = this
    void this.restore()
    const isTaken = (await answer) ?? true
    await nextTick()
    return isTaken
  }

  fire(types: NativeEventType[], more?: Props) {
    const { element, name, inputs } = this
    const value = (this.group ?? this).fieldValue
    if (element) fireNativeEvents(element, types, { name, value, form: inputs[0]?.form, ...more })
  }

  /**
   * Writes the value to the native inputs. The browser changes an input before its event, and a refusal causes no
   * render.
   */
  async restore() {
    await nextTick()
    for (const { mirrors, value } of this.parts) mirrors.forEach((mirror, input) => mirror.show(input, value))
  }

  adoptInputs() {
    for (const { mirrors } of this.parts) mirrors.forEach((mirror, input) => mirror.adopt(input))
  }

  beforeReset() {
    this.atReset = { value: snapshot(this.value), resetValue: snapshot(this.resetValue) }
    for (const { mirrors, resetValue } of this.parts)
      mirrors.forEach((mirror, input) => mirror.setDefault(input, resetValue))
  }

  handleReset(event: Event) {
    if (!isSameValue(this.value, this.atReset?.value)) return
    this.mirrors.forEach((mirror, input) => mirror.reset?.(input, this.resetValue))
    this.reset(event)
  }

  afterReset(event: Event) {
    const resetTo = this.atReset?.resetValue
    this.atReset = undefined
    void this.restore()
    if (event.defaultPrevented) return
    this.field?.reset()
    // An app may save the values as the new defaults and reset at once, but new props arrive only with the next render.
    void nextTick(
      () => isSameValue(this.value, resetTo) && !isSameValue(this.resetValue, resetTo) && this.reset(event),
    )
  }

  protected reset(event: Event) {
    if (this.dirty) this.request(snapshot(this.resetValue), { reason: 'form-reset', event })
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

  /** The props that each of the control's native inputs needs. */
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
      form: this.formId,
      disabled: this.disabled,
      onInvalid: this.field?.onInvalid,
    }
  }

  private connectInput(input: NativeInput) {
    followBrowserChanges(input, this.group ?? this)
    keepImplicitSubmission(input)
    this.mirrors.get(input)?.adopt(input)
  }

  /** Props for the element that a `<label for>` points at. */
  labelTargetProps(id = this.field?.id): Props {
    return { id, ref: id && this.field?.labelTargetRef(id) }
  }

  /**
   * Adds `aria-labelledby` to finished props, with the `own` ids and the field's label, unless the user has given a
   * name.
   */
  label(props: Props, own?: string) {
    const ids = linkValue(NAME, [own, this.field?.labelIds], props)
    if (ids) props['aria-labelledby'] = ids
    return props
  }

  /** Does what `label` does, and adds the field's descriptions and errors. */
  describe(props: Props, ownLabel?: string) {
    this.field?.describe(props)
    return this.label(props, ownLabel)
  }
}

export const INPUTS = 'input,textarea,select'

/** Finds the native input in an element. The root of a design system's input component may be a wrapper. */
export const toInput = (element: HTMLElement | undefined) =>
  ((element?.matches(INPUTS) ? element : element?.querySelector(INPUTS)) ?? undefined) as
    NativeInput | undefined
