import type { Ref } from 'vue'
import type { CheckableReturnValue, UncheckedInputReturnValue } from '../../src/form/checkableApi.js'
import type { CheckableOptions, MixedOptions } from '../../src/form/checked.types.js'
import type { FieldParameter, InputRefParameter } from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  Reactive,
  Resolver,
  RootRefParameter,
  SlotProps,
} from '../../src/types.js'

export interface CheckboxOptions extends CheckableOptions, MixedOptions {}

export interface CheckboxEvents {
  /** Called before the checkbox is checked or unchecked, including by a form reset. @vue-ignore */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface UseCheckboxParameters
  extends Reactive<CheckboxOptions>, CheckboxEvents, FieldParameter, RootRefParameter, InputRefParameter {
  /**
   * The `useCheckboxGroup` result that the checkbox belongs to. By default, the group of an ancestor component, if
   * there is one.
   */
  group?: object
}

export interface UseCheckboxReturnValue extends CheckableReturnValue, UncheckedInputReturnValue {
  /** Whether the checkbox is indeterminate, which means neither checked nor unchecked. */
  indeterminate: Readonly<Ref<boolean>>
  /** Props for the check mark inside the checkbox. */
  getIndicatorProps: Resolver<object>
}

export type UseCheckboxRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
