import { computed } from 'vue'
import { flag } from '../props/flag.js'
import { EditableValue } from '../reactivity/EditableValue.js'
import { emitCancelable, type Cause, type Emit } from '../reactivity/emit.js'
import { isSame } from '../sameValue.js'
import type { Props } from '../types.js'
import type { CheckableOptions, CheckedValues, MixedOptions } from './checked.types.js'
import { FormControl } from './FormControl.js'
import type { NativeEventType } from './nativeEvents.js'
import type { Surroundings } from './surroundings.js'

export type AnyCheckableOptions = CheckableOptions & MixedOptions & CheckedValues & { modelValue?: unknown }

/** What a checkbox or a radio needs of its group. */
export interface CheckGroup extends FormControl {
  isChecked(member: Checkable): boolean
  isCheckedByReset(member: Checkable): boolean
  /** Whether a request for this state would change nothing. By default, that is so if the member shows that state. */
  staysChecked?(member: Checkable, checked: boolean): boolean
  isMixed?(member: Checkable): boolean
  check(member: Checkable, checked: boolean, cause: Cause): boolean
  /** The props that the group adds to a member's root and, below, to its input. */
  memberProps(member: Checkable): Props
  memberInputProps(member: Checkable): Props
}

/** Converts a checked state to the model's value, by `true-value` and `false-value`. */
export function toModel({ trueValue = true, falseValue = false }: CheckedValues, checked: unknown) {
  return checked ? trueValue : falseValue
}

/** A checkbox, a switch or a radio. */
export class Checkable extends FormControl<boolean, AnyCheckableOptions> {
  declare readonly group?: CheckGroup
  /** The `reason` in the details of a change that the user makes. */
  reason = 'none'
  protected readonly state: EditableValue<boolean>
  private readonly first: boolean

  /** With a computed, a change in a group renders only the members whose state changes. */
  private readonly isChecked = computed((): boolean => this.group?.isChecked(this) ?? !!this.state.value)

  constructor(
    readonly role: 'checkbox' | 'switch' | 'radio',
    options: AnyCheckableOptions,
    private readonly emit: Emit,
    around: Surroundings,
    group?: CheckGroup,
  ) {
    super(options, around, group)
    this.state = new EditableValue(this, 'checked', emit, !!options.defaultChecked)
    this.first = !!this.state.value
  }

  /** The controlled state, if there is one: from `checked`, or from a plain `v-model`. */
  get checked() {
    const { checked, modelValue } = this.options
    if (checked !== undefined || modelValue === undefined) return checked
    const { trueValue } = this.options
    return trueValue === undefined ? !!modelValue : isSame(modelValue, trueValue)
  }

  get value() {
    return this.isChecked.value
  }

  get resetValue(): boolean {
    return this.group?.isCheckedByReset(this) ?? this.options.defaultChecked ?? this.first
  }

  get indeterminate(): boolean {
    return !!(this.options.indeterminate || this.group?.isMixed?.(this))
  }

  override get fieldValue() {
    return toModel(this.options, this.value)
  }

  override get initialValue() {
    return toModel(this.options, this.resetValue)
  }

  override get filled() {
    return this.value
  }

  get checkableState() {
    return { ...this.editableState, checked: this.value }
  }

  override get attributes(): Props {
    const { value, indeterminate } = this
    return {
      'data-checked': flag(value && !indeterminate),
      'data-unchecked': flag(!value && !indeterminate),
      'data-indeterminate': flag(indeterminate),
      ...super.attributes,
    }
  }

  request(checked: boolean, cause: Cause & Props): boolean {
    if (this.group?.staysChecked?.(this, checked) ?? checked === this.value) return false
    if (!this.group) return this.state.request(checked, cause)
    return (
      emitCancelable(this.emit, 'checkedChange', checked, cause) && this.group.check(this, checked, cause)
    )
  }

  /** A radio cannot be unchecked by pressing it. */
  press(event: Event, checked = this.role === 'radio' || !this.value) {
    if (this.isEditable) this.change(checked, { reason: this.reason, event })
    else void (this.group ?? this).restore()
  }

  override fire(types: NativeEventType[]) {
    super.fire(types, { checked: this.value })
  }
}
