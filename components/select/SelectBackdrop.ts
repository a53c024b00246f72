import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ownerOf, PICKER } from '../picker/context.js'
import type { BackdropProps } from '../popup/parts.types.js'
import { backdropView } from '../popup/views.js'

export type SelectBackdropProps = BackdropProps

/**
 * A layer under the popup. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const SelectBackdrop = definePart<SelectBackdropProps, TransitionState>({
  name: 'SelectBackdrop',
  tag: 'div',
  props: { container: null, keepMounted: BOOLEAN },
  setup: (props, context) => backdropView(ownerOf(PICKER), props, context),
})
