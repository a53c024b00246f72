export { useDialog } from './useDialog.js'
export type {
  UseDialogParameters,
  UseDialogReturnValue,
  DialogHandle,
  UseDialogTriggerSlotProps,
  UseDialogBackdropSlotProps,
  UseDialogViewportSlotProps,
  UseDialogPopupSlotProps,
  UseDialogTitleSlotProps,
  UseDialogDescriptionSlotProps,
  UseDialogCloseSlotProps,
} from './useDialog.types.js'
