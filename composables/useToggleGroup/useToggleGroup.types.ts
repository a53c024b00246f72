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
  /** The controlled values of the pressed toggles. Values may be of any type, and are compared by identity. */
  value?: readonly Value[] | null
  /** The values of the toggles that are initially pressed, when the group is uncontrolled. */
  defaultValue?: readonly Value[]
  /**
   * Lets more than one toggle be pressed.
   * @default false
   */
  multiple?: boolean
  /**
   * The axis along which the toggles are laid out and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loopFocus?: boolean
  /**
   * Disables all of the group's toggles.
   * @default false
   */
  disabled?: boolean
}

export interface ToggleGroupEvents<Value> {
  /** Called before a toggle in the group is pressed or released. @vue-ignore */
  onValueChange?: (value: Value[], details: ChangeDetails<'none'>) => void
}

export interface UseToggleGroupParameters<Value = unknown>
  extends Reactive<ToggleGroupOptions<Value>>, ToggleGroupEvents<Value>, RootRefParameter {
  /**
   * The `useToolbar()` result that the group belongs to. The toggles then share the toolbar's tab stop and arrow keys.
   */
  toolbar?: object
}

export type ToggleMemberOptions<Value> = Pick<ToggleOptions, 'disabled' | 'nativeButton'> & { value: Value }

export interface UseToggleGroupReturnValue<Value = unknown> extends RootReturnValue {
  /** The values of the pressed toggles. */
  value: Readonly<Ref<readonly Value[]>>
  /** Whether the group is disabled. */
  disabled: Readonly<Ref<boolean>>
  /** Props for one toggle. */
  getToggleProps: MemberResolver<ToggleMemberOptions<Value>>
}

export type UseToggleGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
