export { usePopover } from './usePopover.js'
export type {
  UsePopoverParameters,
  UsePopoverReturnValue,
  PopoverHandle,
  UsePopoverTriggerSlotProps,
  UsePopoverPositionerSlotProps,
  UsePopoverPopupSlotProps,
  UsePopoverArrowSlotProps,
  UsePopoverBackdropSlotProps,
  UsePopoverViewportSlotProps,
  UsePopoverTitleSlotProps,
  UsePopoverDescriptionSlotProps,
  UsePopoverCloseSlotProps,
} from './usePopover.types.js'
