export { useMenu } from './useMenu.js'
export type {
  MenuHighlightDetails,
  MenuHandle,
  UseMenuParameters,
  UseMenuReturnValue,
  UseMenuTriggerSlotProps,
  UseMenuPositionerSlotProps,
  UseMenuPopupSlotProps,
  UseMenuListboxSlotProps,
  UseMenuArrowSlotProps,
  UseMenuBackdropSlotProps,
  UseMenuItemSlotProps,
  UseMenuViewportSlotProps,
} from './useMenu.types.js'
