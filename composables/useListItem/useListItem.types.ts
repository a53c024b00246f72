import type { MaybeRefOrGetter, Ref } from 'vue'
import type { ElementSlotProps, RootRefParameter, RootReturnValue, SlotProps } from '../../src/types.js'
import type { UseListReturnValue } from '../useList/useList.types.js'

export interface UseListItemParameters<Item> extends RootRefParameter {
  /** The item that this component shows. */
  item: MaybeRefOrGetter<Item>
  /** The `useList` result that the item belongs to. By default, the nearest list. */
  list?: UseListReturnValue<Item>
}

export interface UseListItemReturnValue extends RootReturnValue {
  /** Whether the item is highlighted. */
  highlighted: Readonly<Ref<boolean>>
  /** Whether the item is selected. */
  selected: Readonly<Ref<boolean>>
  /** Whether the item is disabled. */
  disabled: Readonly<Ref<boolean>>
}

export type UseListItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
