import { placementOf } from '../../composables/useNavigationMenu/placement.js'
import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { navigationOf } from './context.js'

export type NavigationMenuArrowProps = ArrowProps

/**
 * An arrow that points from the popup to the middle of the open trigger.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const NavigationMenuArrow = definePart<NavigationMenuArrowProps, ArrowState>({
  name: 'NavigationMenuArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(placementOf(navigationOf()), props),
})
