import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { BackdropProps } from '../popup/parts.types.js'
import { backdropView } from '../popup/views.js'
import { popoverOf } from './context.js'

export type PopoverBackdropProps = BackdropProps

/**
 * A layer under the popover. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const PopoverBackdrop = definePart<PopoverBackdropProps, TransitionState>({
  name: 'PopoverBackdrop',
  tag: 'div',
  props: { container: null, keepMounted: BOOLEAN },
  setup: (props, context) => backdropView(popoverOf(), props, context),
})
