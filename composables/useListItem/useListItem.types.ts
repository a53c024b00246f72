import type { MaybeRefOrGetter, Ref } from 'vue'
import type { ElementSlotProps, RootRefParameter, RootReturnValue, SlotProps } from '../../src/types.js'
import type { UseListReturnValue } from '../useList/useList.types.js'

export interface UseListItemParameters<Item> extends RootRefParameter {
  /** The item that it shows. */
  item: MaybeRefOrGetter<Item>
  /** The list that it belongs to. By default, the nearest. */
  list?: UseListReturnValue<Item>
}

export interface UseListItemReturnValue extends RootReturnValue {
  /** Whether it is highlighted. */
  highlighted: Readonly<Ref<boolean>>
  /** Whether it is selected. */
  selected: Readonly<Ref<boolean>>
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
}

export type UseListItemRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
