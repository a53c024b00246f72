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
  /** The values of the checked checkboxes, when you control them. They may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values to start with, when you do not control them. */
  defaultValue?: readonly Value[]
  /** The values of all its checkboxes, for a `parent` one to check. By default, of those that are rendered. */
  allValues?: readonly Value[]
}

export interface CheckboxGroupEvents<Value> {
  /** One of its checkboxes is about to change, or its form is being reset. @vue-ignore */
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
  /** Props for the hidden `<input>` beside it. Give both the same options. */
  getHiddenInputProps: MemberResolver<CheckboxMemberOptions<Value>>
}

export type UseCheckboxGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
