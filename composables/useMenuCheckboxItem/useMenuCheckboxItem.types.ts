import type { Ref } from 'vue'
import type { CheckedOptions } from '../../src/form/checked.types.js'
import type { ChangeDetails, ElementSlotProps, Reactive, Resolver, SlotProps } from '../../src/types.js'
import type { UseMenuItemParameters, UseMenuItemReturnValue } from '../useMenuItem/useMenuItem.types.js'

export interface MenuCheckedEvents {
  /** Called before the item is checked or unchecked. @vue-ignore */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'item-press'>) => void
}

export interface UseMenuCheckboxItemParameters
  extends UseMenuItemParameters, Reactive<CheckedOptions>, MenuCheckedEvents {}

export interface UseMenuCheckboxItemReturnValue extends UseMenuItemReturnValue {
  /** Whether the item is checked. */
  checked: Readonly<Ref<boolean>>
  /** Props for the mark that shows whether the item is checked. */
  getIndicatorProps: Resolver<object>
}

export type UseMenuCheckboxItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
