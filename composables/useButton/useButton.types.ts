import type { Ref } from 'vue'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface UseButtonParameters extends Reactive<ButtonOptions>, RootRefParameter {}

export interface UseButtonReturnValue extends RootReturnValue {
  /** Whether the button is disabled. */
  disabled: Readonly<Ref<boolean>>
}

export type UseButtonRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
