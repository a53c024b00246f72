import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'
import type { MenuHandle, MenuItemOptions } from '../useMenu/useMenu.types.js'

export interface MenuParameter<Payload = unknown> {
  /** The menu that this element belongs to. By default, the nearest menu. */
  menu?: MenuHandle<Payload>
}

export interface UseMenuItemParameters extends Reactive<MenuItemOptions>, MenuParameter, RootRefParameter {}

export interface UseMenuItemReturnValue extends RootReturnValue {
  /** Whether the item is highlighted. */
  highlighted: Readonly<Ref<boolean>>
  /** Whether the item is disabled, either directly or by the group or menu that contains it. */
  disabled: Readonly<Ref<boolean>>
}

export type UseMenuItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
