import type { OffsetFunction, PositionOptions, PositionParameters } from '../../src/anchor/anchor.types.js'
import type { Align } from '../../src/anchor/placement.js'
import type { PopupEvents, PopupOptions, PopupRefs, PopupReturnValue } from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'

export interface PreviewCardOptions extends PopupOptions {
  /**
   * Milliseconds that the pointer or keyboard focus rests on the trigger before the card opens.
   * @default 600
   */
  delay?: number
  /**
   * Milliseconds after the pointer leaves before the card closes.
   * @default 300
   */
  closeDelay?: number
}

export interface PreviewCardPositionOptions extends PositionOptions {
  /** Another name for `align`. */
  alignment?: Align
  /** Another name for `alignOffset`. */
  alignmentOffset?: number | OffsetFunction
}

export interface UsePreviewCardParameters
  extends
    Reactive<PreviewCardOptions>,
    PositionParameters<PreviewCardPositionOptions>,
    PopupEvents,
    PopupRefs {}

export type UsePreviewCardReturnValue<Payload = unknown> = PopupReturnValue<Payload>

/** A `usePreviewCard()` result. */
export type PreviewCardHandle<Payload = unknown> = UsePreviewCardReturnValue<Payload>

export type UsePreviewCardTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePreviewCardPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePreviewCardPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePreviewCardArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePreviewCardBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePreviewCardViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
