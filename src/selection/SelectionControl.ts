import { optionKey } from '../collection/options.js'
import type { NativeEventType } from '../form/nativeEvents.js'
import type { Surroundings } from '../form/surroundings.js'
import { ValueControl, type ValueOptions } from '../form/ValueControl.js'
import type { Emit } from '../reactivity/emit.js'
import type { Redo } from '../reactivity/PendingChanges.js'
import { HiddenInput } from './HiddenInput.js'
import { Selection, type SelectionCause } from './Selection.js'
import { labelOfValue, sentValueOf, type LabelOptions } from './valueText.js'

export interface SelectionControlOptions extends ValueOptions, LabelOptions {
  multiple?: boolean
  autoComplete?: string
}

/** What the widget that holds a `SelectionControl` can add to it. */
export interface SelectionHost {
  /** Whether focus is in the widget's popup, which the field must not count as leaving the control. */
  readonly holdsFocus?: boolean
  /** A value's label, if the widget knows more than the options do. */
  labelOf?(value: unknown): string | undefined
  /** Called when the form resets the value. */
  onReset?(event: Event): void
  /** Called after the form's `reset` event, which may have been prevented. */
  afterReset?(event: Event): void
}

const NONE: readonly unknown[] = []

/** A form control whose value is a selection: one value or `null`, or an array with `multiple`. It knows no popup. */
export class SelectionControl extends ValueControl<unknown, SelectionControlOptions> {
  readonly hiddenInput: HiddenInput = new HiddenInput(this)
  readonly selection: Selection = new Selection(new UserChanges(this), {
    isMultiple: () => this.options.multiple,
    keyOf: optionKey,
    getEquality: () => this.options.isItemEqualToValue,
  })

  constructor(
    options: SelectionControlOptions,
    emit: Emit,
    around: Surroundings,
    private readonly host: SelectionHost = {},
  ) {
    super(options, emit, around)
  }

  accept(given: unknown): unknown {
    return this.options.multiple ? (Array.isArray(given) ? given : NONE) : (given ?? null)
  }

  /** Whether the owner's model is a copy of the one that was requested, as a store may return. */
  isCopy(requested: unknown, given: unknown) {
    const { selection } = this
    const [values, copies] = [selection.valuesIn(requested), selection.valuesIn(given)]
    return (
      values.length === copies.length && values.every((value, at) => selection.isEqual(value, copies[at]))
    )
  }

  get holdsFocus() {
    return this.host.holdsFocus
  }

  override get filled() {
    return this.options.multiple ? this.selection.values.length > 0 : super.filled
  }

  override get dirty() {
    return !this.selection.consistsOf(this.selection.valuesIn(this.resetValue))
  }

  /** The control's entry in a form's values. */
  get sentValue() {
    const sent = this.selection.values.map((value) => sentValueOf(value, this.options))
    return this.options.multiple ? sent : sent[0]
  }

  /** The labels of the selected values. */
  get text() {
    return this.selection.values.map((value) => this.labelOf(value)).join(', ')
  }

  labelOf(value: unknown): string {
    return this.host.labelOf?.(value) ?? labelOfValue(value, this.options, this.selection)
  }

  /** Selects a value or, with `multiple`, toggles it. Returns false if the change was cancelled. */
  choose(value: unknown, cause: SelectionCause) {
    const { selection } = this
    if (selection.isMultiple) return selection.toggle(value, cause)
    return this.staysAt(value, (a, b) => selection.isEqual(a, b)) || selection.set(value, true, cause)
  }

  override fire(types: NativeEventType[]) {
    this.hiddenInput.dispatch(types)
  }

  override afterReset(event: Event) {
    super.afterReset(event)
    this.host.afterReset?.(event)
  }

  protected override reset(event: Event) {
    super.reset(event)
    this.host.onReset?.(event)
  }
}

/** The store of a control's selection. A change to the selection is the user's, so the control fires native events. */
class UserChanges {
  constructor(private readonly control: SelectionControl) {}

  get value() {
    return this.control.value
  }

  get latest() {
    return this.control.latest
  }

  keeps(isIt: (model: unknown) => boolean) {
    return this.control.staysAt(undefined, (_, model) => isIt(model))
  }

  request(model: unknown, cause: SelectionCause, redo?: Redo<unknown>) {
    return this.control.change(model, cause, { redo })
  }
}
