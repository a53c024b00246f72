export { useTooltip } from './useTooltip.js'
export type {
  UseTooltipParameters,
  UseTooltipReturnValue,
  TooltipHandle,
  UseTooltipTriggerSlotProps,
  UseTooltipPositionerSlotProps,
  UseTooltipPopupSlotProps,
  UseTooltipArrowSlotProps,
  UseTooltipViewportSlotProps,
} from './useTooltip.types.js'
