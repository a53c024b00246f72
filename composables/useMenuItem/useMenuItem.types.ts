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
  /** The menu that it belongs to. By default, the nearest. */
  menu?: MenuHandle<Payload>
}

export interface UseMenuItemParameters extends Reactive<MenuItemOptions>, MenuParameter, RootRefParameter {}

export interface UseMenuItemReturnValue extends RootReturnValue {
  /** Whether it is highlighted. */
  highlighted: Readonly<Ref<boolean>>
  /** Whether it is disabled, itself or through what it is in. */
  disabled: Readonly<Ref<boolean>>
}

export type UseMenuItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
