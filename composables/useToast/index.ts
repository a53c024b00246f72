export { useToast } from './useToast.js'
export type {
  UseToastParameters,
  UseToastReturnValue,
  UseToastViewportSlotProps,
  UseToastRootSlotProps,
  UseToastContentSlotProps,
  UseToastTitleSlotProps,
  UseToastDescriptionSlotProps,
  UseToastActionSlotProps,
  UseToastCloseSlotProps,
  UseToastPositionerSlotProps,
  UseToastArrowSlotProps,
} from './useToast.types.js'
