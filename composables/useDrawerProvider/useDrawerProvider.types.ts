import type { Ref } from 'vue'
import type { ElementRef, ElementSlotProps, FunctionRef, Resolver, SlotProps } from '../../src/types.js'

export interface UseDrawerProviderParameters {
  /** A ref of your own that also receives the indent element. */
  indentRef?: ElementRef
}

export interface UseDrawerProviderReturnValue {
  /** Whether any of the provider's drawers is open. */
  active: Readonly<Ref<boolean>>
  /** Props for the indent element, which wraps your app. */
  getIndentProps: Resolver<ElementSlotProps>
  /** Props for the background that shows behind the indent element. */
  getIndentBackgroundProps: Resolver<object>
  /** The ref that `getIndentProps` binds. */
  indentRef: FunctionRef
}

export type UseDrawerProviderIndentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseDrawerProviderIndentBackgroundSlotProps<External = object> = SlotProps<object, External>
