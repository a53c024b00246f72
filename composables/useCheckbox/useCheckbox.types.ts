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
  /** It is about to be checked or unchecked, or put back by its form's reset. @vue-ignore */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface UseCheckboxParameters
  extends Reactive<CheckboxOptions>, CheckboxEvents, FieldParameter, RootRefParameter, InputRefParameter {
  /** The `useCheckboxGroup` result that it belongs to. By default, the group of a component above, if any. */
  group?: object
}

export interface UseCheckboxReturnValue extends CheckableReturnValue, UncheckedInputReturnValue {
  /** Whether it is neither checked nor unchecked. */
  indeterminate: Readonly<Ref<boolean>>
  /** Props for the mark inside it. */
  getIndicatorProps: Resolver<object>
}

export type UseCheckboxRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
