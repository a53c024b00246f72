import type { Ref } from 'vue'
import type { ElementRef, ElementSlotProps, FunctionRef, Resolver, SlotProps } from '../../src/types.js'

export interface UseDrawerProviderParameters {
  /** Also receives the indent element. */
  indentRef?: ElementRef
}

export interface UseDrawerProviderReturnValue {
  /** Whether one of its drawers is open. */
  active: Readonly<Ref<boolean>>
  /** Props for the element around your app. */
  getIndentProps: Resolver<ElementSlotProps>
  /** Props for what shows behind that. */
  getIndentBackgroundProps: Resolver<object>
  /** The ref that `getIndentProps` binds. */
  indentRef: FunctionRef
}

export type UseDrawerProviderIndentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerProviderIndentBackgroundSlotProps<External = object> = SlotProps<object, External>
