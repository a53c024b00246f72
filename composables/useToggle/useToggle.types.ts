import type { Ref } from 'vue'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface ToggleOptions extends NativeButtonOptions {
  /** The controlled pressed state of the toggle. */
  pressed?: boolean
  /**
   * Whether the toggle is initially pressed, when it is uncontrolled.
   * @default false
   */
  defaultPressed?: boolean
  /** The value that identifies the toggle in its group. The value may be of any type. */
  value?: unknown
  /**
   * Prevents the toggle from being focused or pressed.
   * @default false
   */
  disabled?: boolean
}

export interface ToggleEvents {
  /** Called before the toggle is pressed or released. @vue-ignore */
  onPressedChange?: (pressed: boolean, details: ChangeDetails<'none'>) => void
}

export interface UseToggleParameters extends Reactive<ToggleOptions>, ToggleEvents, RootRefParameter {
  /**
   * The `useToggleGroup` result that the toggle belongs to. By default, the group of an ancestor component, if there is
   * one.
   */
  group?: object
}

export interface UseToggleReturnValue extends RootReturnValue {
  /** Whether the toggle is pressed. */
  pressed: Readonly<Ref<boolean>>
  /** Whether the toggle is disabled, either directly or by its group or a fieldset. */
  disabled: Readonly<Ref<boolean>>
}

export type UseToggleRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
