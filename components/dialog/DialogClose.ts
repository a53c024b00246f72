import type { CloseOptions } from '../../src/dialog/dialog.types.js'
import { definePart } from '../../src/render/definePart.js'
import { closeDeclarations, closeView, type CloseState } from '../popup/dialogViews.js'
import { dialogOf } from './context.js'

export type DialogCloseProps = CloseOptions

/**
 * A button that closes a dialog.
 * @attributes data-disabled
 */
export const DialogClose = definePart<DialogCloseProps, CloseState, 'button'>({
  name: 'DialogClose',
  tag: 'button',
  props: closeDeclarations,
  setup: (props) => closeView(dialogOf(), props),
})
