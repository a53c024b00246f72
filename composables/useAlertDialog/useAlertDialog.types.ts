import type { ElementSlotProps, SlotProps } from '../../src/types.js'
import type { DialogHandle, UseDialogParameters, UseDialogReturnValue } from '../useDialog/useDialog.types.js'

export type UseAlertDialogParameters = Omit<UseDialogParameters, 'modal' | 'disablePointerDismissal'>

export type UseAlertDialogReturnValue<Payload = unknown, Answer = unknown> = UseDialogReturnValue<
  Payload,
  Answer
>

/** A `useAlertDialog()` result. */
export type AlertDialogHandle<Payload = unknown> = DialogHandle<Payload>

export type UseAlertDialogTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogTitleSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogDescriptionSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAlertDialogCloseSlotProps<External = object> = SlotProps<ElementSlotProps, External>
