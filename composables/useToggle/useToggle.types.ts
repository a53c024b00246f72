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
  /** Whether it is pressed, when you control that. */
  pressed?: boolean
  /**
   * Whether it starts pressed, when you do not control it.
   * @default false
   */
  defaultPressed?: boolean
  /** What its group knows it by. It may be of any type. */
  value?: unknown
  /**
   * Stops it from being focused or pressed.
   * @default false
   */
  disabled?: boolean
}

export interface ToggleEvents {
  /** It is about to be pressed or released. @vue-ignore */
  onPressedChange?: (pressed: boolean, details: ChangeDetails<'none'>) => void
}

export interface UseToggleParameters extends Reactive<ToggleOptions>, ToggleEvents, RootRefParameter {
  /** The `useToggleGroup` result that it belongs to. By default, the group of a component above, if any. */
  group?: object
}

export interface UseToggleReturnValue extends RootReturnValue {
  /** Whether it is pressed. */
  pressed: Readonly<Ref<boolean>>
  /** Whether it is disabled: itself, or by its group or a fieldset. */
  disabled: Readonly<Ref<boolean>>
}

export type UseToggleRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
