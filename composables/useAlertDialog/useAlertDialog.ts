import { Dialog } from '../useDialog/Dialog.js'
import { dialogApi, dialogFrom, useDialogBehaviours } from '../useDialog/useDialog.js'
import type { UseAlertDialogParameters, UseAlertDialogReturnValue } from './useAlertDialog.types.js'

/** A modal dialog that needs an answer, for your own elements. The result is also a `handle` for its parts. */
export function useAlertDialog<Payload = unknown, Answer = unknown>(
  parameters: UseAlertDialogParameters = {},
): UseAlertDialogReturnValue<Payload, Answer> {
  const dialog = dialogFrom(AlertDialog, parameters, 'useAlertDialog')
  useDialogBehaviours(dialog)
  return dialogApi(dialog, parameters)
}

export class AlertDialog extends Dialog {
  override get role() {
    return 'alertdialog'
  }

  override get modal() {
    return true
  }

  override get isDismissible() {
    return false
  }
}
