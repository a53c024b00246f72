import { placementOf } from '../../composables/useNavigationMenu/placement.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { BackdropProps } from '../popup/parts.types.js'
import { backdropView } from '../popup/views.js'
import { navigationOf } from './context.js'

export type NavigationMenuBackdropProps = BackdropProps

/**
 * A layer under the popup. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const NavigationMenuBackdrop = definePart<NavigationMenuBackdropProps, TransitionState>({
  name: 'NavigationMenuBackdrop',
  tag: 'div',
  props: { container: null, keepMounted: BOOLEAN },
  setup: (props, context) => backdropView(placementOf(navigationOf()), props, context),
})
