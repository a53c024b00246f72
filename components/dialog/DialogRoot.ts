import type { PublicProps } from 'vue'
import { Dialog, DIALOG } from '../../composables/useDialog/Dialog.js'
import { useDialogBehaviours } from '../../composables/useDialog/useDialog.js'
import type { DialogHandle, DialogOptions } from '../../composables/useDialog/useDialog.types.js'
import type { PopupEvents } from '../../src/popup/popup.types.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import { MODAL, dialogActions, type DialogRootInstance } from '../popup/dialogViews.js'
import type { OpenModelProps } from '../popup/parts.types.js'
import { dialogOf, placeDialog } from './context.js'

export interface DialogRootProps<Payload = unknown> extends DialogOptions, PopupEvents, OpenModelProps {
  /**
   * A `useDialog()` result, which shares the state with your script and with triggers outside this root. The prop is
   * read only once, during setup.
   */
  handle?: DialogHandle<Payload>
}

/**
 * Holds a dialog's state, and renders no element. A root inside another dialog's root makes a nested dialog. The
 * template ref exposes `close(value)` and `unmount()`.
 */
export const DialogRoot = defineRoot<DialogRootProps, Dialog>({
  name: 'DialogRoot',
  keys: [DIALOG],
  props: { ...rootDeclarations, modal: MODAL, disablePointerDismissal: BOOLEAN },
  create(props, emit) {
    const dialog = new Dialog(props, emit)
    useDialogBehaviours(dialog)
    return dialog
  },
  fromHandle: dialogOf,
  setup: placeDialog,
  actions: dialogActions,
}) as new <Payload = unknown>(
  props: DialogRootProps<Payload> & PublicProps,
) => DialogRootInstance<DialogRootProps<Payload>, Payload>
