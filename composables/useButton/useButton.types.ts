import type { Ref } from 'vue'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface ButtonOptions extends NativeButtonOptions {
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
  /**
   * Keeps it in the tab order while disabled.
   * @default false
   */
  focusableWhenDisabled?: boolean
}

export interface UseButtonParameters extends Reactive<ButtonOptions>, RootRefParameter {}

export interface UseButtonReturnValue extends RootReturnValue {
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
}

export type UseButtonRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
