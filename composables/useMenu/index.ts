export { useMenu } from './useMenu.js'
export type {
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
} from './useMenu.types.js'
