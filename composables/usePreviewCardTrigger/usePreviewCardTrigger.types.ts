import type { HoverDelayOptions, TriggerOptions, TriggerReturnValue } from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'
import type { PreviewCardHandle } from '../usePreviewCard/usePreviewCard.types.js'

export interface UsePreviewCardTriggerParameters<Payload = unknown>
  extends Reactive<TriggerOptions<Payload> & HoverDelayOptions>, RootRefParameter {
  /** The card that the link opens. Defaults to the nearest card. */
  card?: PreviewCardHandle<Payload>
}

export type UsePreviewCardTriggerReturnValue = TriggerReturnValue

export type UsePreviewCardTriggerRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
