import type { PublicProps } from 'vue'
import { AlertDialog } from '../../composables/useAlertDialog/useAlertDialog.js'
import type { AlertDialogHandle } from '../../composables/useAlertDialog/useAlertDialog.types.js'
import { DIALOG, type Dialog } from '../../composables/useDialog/Dialog.js'
import { useDialogBehaviours } from '../../composables/useDialog/useDialog.js'
import type { PopupEvents, PopupOptions } from '../../src/popup/popup.types.js'
import { dialogOf, placeDialog } from '../dialog/context.js'
import { rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import { dialogActions, type DialogRootInstance } from '../popup/dialogViews.js'
import type { OpenModelProps } from '../popup/parts.types.js'

export interface AlertDialogRootProps<Payload = unknown> extends PopupOptions, PopupEvents, OpenModelProps {
  /**
   * A `useAlertDialog()` result, which shares the state with your script and with triggers outside this root. The prop
   * is read only once, during setup.
   */
  handle?: AlertDialogHandle<Payload>
}

/**
 * Holds the state of a modal dialog that a press outside does not close, and renders no element. The template ref
 * exposes `close(value)` and `unmount()`.
 */
export const AlertDialogRoot = defineRoot<AlertDialogRootProps, Dialog>({
  name: 'AlertDialogRoot',
  keys: [DIALOG],
  props: rootDeclarations,
  create(props, emit) {
    const dialog = new AlertDialog(props, emit)
    useDialogBehaviours(dialog)
    return dialog
  },
  fromHandle(handle) {
    const dialog = dialogOf(handle)
    if (dialog instanceof AlertDialog) return dialog
    throw new Error('[Plinth] The `handle` of <AlertDialogRoot> must be what useAlertDialog() returned.')
  },
  setup: placeDialog,
  actions: dialogActions,
}) as new <Payload = unknown>(
  props: AlertDialogRootProps<Payload> & PublicProps,
) => DialogRootInstance<AlertDialogRootProps<Payload>, Payload>
