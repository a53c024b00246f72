import type { PortalProps } from '../../composables/useDialog/useDialog.types.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import { focusDeclarations } from '../popup/declarations.js'
import { dialogOf } from './context.js'
import { DIALOG_STATE, dialogPopupView, portalDeclarations, type DialogState } from './views.js'

export type DialogPopupProps = DialogFocusOptions & PortalProps

/**
 * The dialog itself: the element to place, style and animate.
 * @attributes data-open data-closed data-starting-style data-ending-style data-nested data-nested-dialog-open
 * @variables --nested-dialogs
 */
export const DialogPopup = definePart<DialogPopupProps, DialogState>({
  name: 'DialogPopup',
  tag: 'div',
  isContainer: true,
  props: { ...focusDeclarations, ...portalDeclarations },
  setup(props, context) {
    const dialog = dialogOf()
    return dialogPopupView(dialog, lazyState(dialog, DIALOG_STATE), props, context)
  },
})
