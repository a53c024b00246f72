import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { dialogOf } from './context.js'
import {
  dialogBackdropView,
  portalDeclarations,
  type DialogBackdropOptions,
  type DialogState,
} from './views.js'

export type DialogBackdropProps = DialogBackdropOptions

/**
 * A layer between the page and the dialog.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const DialogBackdrop = definePart<DialogBackdropProps, DialogState>({
  name: 'DialogBackdrop',
  tag: 'div',
  props: { ...portalDeclarations, forceRender: BOOLEAN },
  setup: (props, context) => dialogBackdropView(dialogOf(), props, context),
})
