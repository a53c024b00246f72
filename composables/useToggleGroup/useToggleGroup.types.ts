import type { Ref } from 'vue'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { ToggleOptions } from '../useToggle/useToggle.types.js'

export interface ToggleGroupOptions<Value> {
  /** The values of the pressed toggles, when you control them. They may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values to start with, when you do not control them. */
  defaultValue?: readonly Value[]
  /**
   * Lets more than one toggle be pressed.
   * @default false
   */
  multiple?: boolean
  /**
   * The axis along which its toggles lie, and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loopFocus?: boolean
  /**
   * Disables all of its toggles.
   * @default false
   */
  disabled?: boolean
}

export interface ToggleGroupEvents<Value> {
  /** One of its toggles is about to change. @vue-ignore */
  onValueChange?: (value: Value[], details: ChangeDetails<'none'>) => void
}

export interface UseToggleGroupParameters<Value = unknown>
  extends Reactive<ToggleGroupOptions<Value>>, ToggleGroupEvents<Value>, RootRefParameter {
  /** The `useToolbar()` result whose tab stop and arrow keys its toggles share. */
  toolbar?: object
}

export type ToggleMemberOptions<Value> = Pick<ToggleOptions, 'disabled' | 'nativeButton'> & { value: Value }

export interface UseToggleGroupReturnValue<Value = unknown> extends RootReturnValue {
  /** The values of the pressed toggles. */
  value: Readonly<Ref<readonly Value[]>>
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
  /** Props for one toggle. */
  getToggleProps: MemberResolver<ToggleMemberOptions<Value>>
}

export type UseToggleGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
