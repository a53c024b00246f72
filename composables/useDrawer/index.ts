export type { DrawerSnapPoint } from './snapPoints.js'
export { useDrawer } from './useDrawer.js'
export type {
  UseDrawerParameters,
  UseDrawerReturnValue,
  DrawerHandle,
  UseDrawerTriggerSlotProps,
  UseDrawerBackdropSlotProps,
  UseDrawerViewportSlotProps,
  UseDrawerPopupSlotProps,
  UseDrawerContentSlotProps,
  UseDrawerTitleSlotProps,
  UseDrawerDescriptionSlotProps,
  UseDrawerCloseSlotProps,
  UseDrawerSwipeAreaSlotProps,
} from './useDrawer.types.js'
