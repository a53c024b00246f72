export { usePreviewCard } from './usePreviewCard.js'
export type {
  UsePreviewCardParameters,
  UsePreviewCardReturnValue,
  PreviewCardHandle,
  UsePreviewCardTriggerSlotProps,
  UsePreviewCardPositionerSlotProps,
  UsePreviewCardPopupSlotProps,
  UsePreviewCardArrowSlotProps,
  UsePreviewCardBackdropSlotProps,
  UsePreviewCardViewportSlotProps,
} from './usePreviewCard.types.js'
