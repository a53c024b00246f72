export { usePreviewCardTrigger } from './usePreviewCardTrigger.js'
export type {
  UsePreviewCardTriggerParameters,
  UsePreviewCardTriggerReturnValue,
  UsePreviewCardTriggerRootSlotProps,
} from './usePreviewCardTrigger.types.js'
