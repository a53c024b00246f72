export { useAlertDialog } from './useAlertDialog.js'
export type {
  UseAlertDialogParameters,
  UseAlertDialogReturnValue,
  AlertDialogHandle,
  UseAlertDialogTriggerSlotProps,
  UseAlertDialogBackdropSlotProps,
  UseAlertDialogViewportSlotProps,
  UseAlertDialogPopupSlotProps,
  UseAlertDialogTitleSlotProps,
  UseAlertDialogDescriptionSlotProps,
  UseAlertDialogCloseSlotProps,
} from './useAlertDialog.types.js'
