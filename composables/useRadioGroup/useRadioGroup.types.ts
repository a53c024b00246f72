import type { Ref } from 'vue'
import type { CheckableElementOptions } from '../../src/form/checked.types.js'
import type { DisabledReturnValue, EditableOptions, FieldParameter } from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface RadioGroupOptions<Value> extends EditableOptions {
  /** The checked radio's value, when you control it. Values may be of any type, and are compared by identity. */
  value?: Value
  /** The value to start with, when you do not control it. */
  defaultValue?: Value
}

export interface RadioGroupEvents<Value> {
  /** Another radio is about to be checked, or its form is being reset: to `null`, if it started with none. @vue-ignore */
  onValueChange?: (value: Value, details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface RadioOptions<Value = unknown>
  extends Omit<EditableOptions, 'name' | 'form'>, CheckableElementOptions {
  /** What its group's value is while it is checked. */
  value: Value
}

export interface UseRadioGroupParameters<Value = unknown>
  extends Reactive<RadioGroupOptions<Value>>, RadioGroupEvents<Value>, FieldParameter, RootRefParameter {}

export interface UseRadioGroupReturnValue<Value = unknown> extends RootReturnValue, DisabledReturnValue {
  /** The checked radio's value, or `null`. */
  value: Readonly<Ref<Value | null>>
  /** Props for one radio. */
  getRadioProps: MemberResolver<RadioOptions<Value>>
  /** Props for the hidden `<input>` beside it. Give both the same options. */
  getHiddenInputProps: MemberResolver<RadioOptions<Value>>
}

export type UseRadioGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
