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
  /** The controlled value of the checked radio. Values may be of any type, and are compared by identity. */
  value?: Value
  /** The initial value, when the group is uncontrolled. */
  defaultValue?: Value
}

export interface RadioGroupEvents<Value> {
  /**
   * Called before another radio is checked, including by a form reset. On a reset, the value is `null` if no radio was
   * checked initially.
   * @vue-ignore
   */
  onValueChange?: (value: Value, details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface RadioOptions<Value = unknown>
  extends Omit<EditableOptions, 'name' | 'form'>, CheckableElementOptions {
  /** The value that the group has while this radio is checked. */
  value: Value
}

export interface UseRadioGroupParameters<Value = unknown>
  extends Reactive<RadioGroupOptions<Value>>, RadioGroupEvents<Value>, FieldParameter, RootRefParameter {}

export interface UseRadioGroupReturnValue<Value = unknown> extends RootReturnValue, DisabledReturnValue {
  /** The checked radio's value, or `null`. */
  value: Readonly<Ref<Value | null>>
  /** Props for one radio. */
  getRadioProps: MemberResolver<RadioOptions<Value>>
  /** Props for the hidden `<input>` next to a radio. Pass the same options as to `getRadioProps`. */
  getHiddenInputProps: MemberResolver<RadioOptions<Value>>
}

export type UseRadioGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
