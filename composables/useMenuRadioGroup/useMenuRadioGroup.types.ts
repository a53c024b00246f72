import type { Ref } from 'vue'
import type {
  ChangeDetails,
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  SlotProps,
} from '../../src/types.js'
import type { UseMenuGroupReturnValue } from '../useMenuGroup/useMenuGroup.types.js'
import type { MenuParameter } from '../useMenuItem/useMenuItem.types.js'

export interface MenuRadioGroupOptions<Value> {
  /** The controlled value of the checked item. Values may be of any type, and are compared by identity. */
  value?: Value
  /** The initial value, when the group is uncontrolled. */
  defaultValue?: Value
  /**
   * Disables all of the group's items.
   * @default false
   */
  disabled?: boolean
}

export interface MenuRadioGroupEvents<Value> {
  /** Called before another item is checked. @vue-ignore */
  onValueChange?: (value: Value, details: ChangeDetails<'item-press'>) => void
}

export interface UseMenuRadioGroupParameters<Value = unknown>
  extends
    Reactive<MenuRadioGroupOptions<Value>>,
    MenuRadioGroupEvents<Value>,
    MenuParameter,
    RootRefParameter {}

export interface UseMenuRadioGroupReturnValue<Value = unknown> extends UseMenuGroupReturnValue {
  /** The checked item's value. */
  value: Readonly<Ref<Value | undefined>>
  /** Whether the group is disabled. */
  disabled: Readonly<Ref<boolean>>
}

export type UseMenuRadioGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
