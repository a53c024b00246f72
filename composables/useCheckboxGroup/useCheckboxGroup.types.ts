import type { Ref } from 'vue'
import type { ControlOptions, DisabledReturnValue, FieldParameter } from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { CheckboxOptions } from '../useCheckbox/useCheckbox.types.js'

export interface CheckboxGroupOptions<Value> extends ControlOptions {
  /** The controlled values of the checked checkboxes. Values may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values of the checkboxes that are initially checked, when the group is uncontrolled. */
  defaultValue?: readonly Value[]
  /**
   * The values of all checkboxes in the group, which a `parent` checkbox checks. By default, the values of the
   * checkboxes that are rendered.
   */
  allValues?: readonly Value[]
}

export interface CheckboxGroupEvents<Value> {
  /** Called before a checkbox in the group changes, including by a form reset. @vue-ignore */
  onValueChange?: (value: Value[], details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface UseCheckboxGroupParameters<Value = unknown>
  extends
    Reactive<CheckboxGroupOptions<Value>>,
    CheckboxGroupEvents<Value>,
    FieldParameter,
    RootRefParameter {}

export type CheckboxMemberOptions<Value> = Omit<
  CheckboxOptions,
  'value' | 'checked' | 'defaultChecked' | 'uncheckedValue'
> & { value?: Value }

export interface UseCheckboxGroupReturnValue<Value = unknown> extends RootReturnValue, DisabledReturnValue {
  /** The values of the checked checkboxes. */
  value: Readonly<Ref<readonly Value[]>>
  /** Props for one checkbox. */
  getCheckboxProps: MemberResolver<CheckboxMemberOptions<Value>>
  /** Props for the hidden `<input>` next to a checkbox. Pass the same options as to `getCheckboxProps`. */
  getHiddenInputProps: MemberResolver<CheckboxMemberOptions<Value>>
}

export type UseCheckboxGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
