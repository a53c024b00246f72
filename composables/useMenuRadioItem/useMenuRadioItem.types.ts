import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'
import type { MenuItemOptions } from '../useMenu/useMenu.types.js'
import type {
  MenuCheckedEvents,
  UseMenuCheckboxItemReturnValue,
} from '../useMenuCheckboxItem/useMenuCheckboxItem.types.js'
import type { MenuParameter } from '../useMenuItem/useMenuItem.types.js'
import type { UseMenuRadioGroupReturnValue } from '../useMenuRadioGroup/useMenuRadioGroup.types.js'

export interface MenuRadioItemOptions extends MenuItemOptions {
  /** The value that the group has while this item is checked. */
  value?: unknown
  /**
   * Whether the item is checked while its group has no value.
   * @default false
   */
  defaultChecked?: boolean
}

export interface UseMenuRadioItemParameters
  extends Reactive<MenuRadioItemOptions>, MenuCheckedEvents, MenuParameter, RootRefParameter {
  /** The radio group that the item belongs to. By default, the nearest group. */
  group?: UseMenuRadioGroupReturnValue
}

export type UseMenuRadioItemReturnValue = UseMenuCheckboxItemReturnValue

export type UseMenuRadioItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
