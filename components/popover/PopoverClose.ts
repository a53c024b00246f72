import type { CloseOptions } from '../../src/dialog/dialog.types.js'
import { definePart } from '../../src/render/definePart.js'
import { closeDeclarations, closeView, type CloseState } from '../popup/dialogViews.js'
import { popoverOf } from './context.js'

export type PopoverCloseProps = CloseOptions

/**
 * A button that closes a popover.
 * @attributes data-disabled
 */
export const PopoverClose = definePart<PopoverCloseProps, CloseState, 'button'>({
  name: 'PopoverClose',
  tag: 'button',
  props: closeDeclarations,
  setup: (props) => closeView(popoverOf(), props),
})
