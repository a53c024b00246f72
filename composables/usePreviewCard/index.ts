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
} from './usePreviewCard.types.js'
