import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { BackdropProps } from '../popup/parts.types.js'
import { backdropView } from '../popup/views.js'
import { menuOf } from './context.js'

export type MenuBackdropProps = BackdropProps

/**
 * A layer under the menu. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const MenuBackdrop = definePart<MenuBackdropProps, TransitionState>({
  name: 'MenuBackdrop',
  tag: 'div',
  props: { container: null, keepMounted: BOOLEAN },
  setup: (props, context) => backdropView(menuOf(), props, context),
})
