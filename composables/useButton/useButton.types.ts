import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface NativeButtonOptions {
  /**
   * Whether the element is a `<button>`. A part reads that from its tag; say so for a component, for `#render`
   * and with a composable. Buttons and triggers assume that it is, and items that it is not.
   */
  nativeButton?: boolean
}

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
