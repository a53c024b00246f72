import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { BackdropProps } from '../popup/parts.types.js'
import { backdropView } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardBackdropProps = BackdropProps

/**
 * A layer under the card. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style data-entering data-exiting
 */
export const PreviewCardBackdrop = definePart<PreviewCardBackdropProps, TransitionState>({
  name: 'PreviewCardBackdrop',
  tag: 'div',
  props: { container: null, keepMounted: BOOLEAN },
  setup: (props, context) => backdropView(cardOf(), props, context),
})
