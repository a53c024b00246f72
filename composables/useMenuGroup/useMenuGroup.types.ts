import type {
  ElementSlotProps,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type UseMenuGroupParameters = RootRefParameter

export interface UseMenuGroupReturnValue extends RootReturnValue {
  /** Props for the text that names the group. */
  getLabelProps: Resolver<ElementSlotProps>
}

export type UseMenuGroupRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuGroupLabelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
