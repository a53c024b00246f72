import type { HoverTriggerOptions, TriggerOptions, TriggerReturnValue } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'
import type { MenuParameter } from '../useMenuItem/useMenuItem.types.js'

export interface UseMenuTriggerParameters<Payload = unknown>
  extends
    Reactive<TriggerOptions<Payload> & HoverTriggerOptions & NativeButtonOptions>,
    MenuParameter<Payload>,
    RootRefParameter {}

export type UseMenuTriggerReturnValue = TriggerReturnValue

export type UseMenuTriggerRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
