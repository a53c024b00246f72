import type { CheckableReturnValue } from '../../src/form/checkableApi.js'
import type { InputRefParameter } from '../../src/form/control.types.js'
import type { ElementSlotProps, Reactive, Resolver, RootRefParameter, SlotProps } from '../../src/types.js'
import type { RadioOptions } from '../useRadioGroup/useRadioGroup.types.js'

export interface UseRadioParameters extends Reactive<RadioOptions>, RootRefParameter, InputRefParameter {
  /** The `useRadioGroup` result that the radio belongs to. By default, the nearest group. */
  group?: object
}

export interface UseRadioReturnValue extends CheckableReturnValue {
  /** Props for the mark inside the radio. */
  getIndicatorProps: Resolver<object>
}

export type UseRadioRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
