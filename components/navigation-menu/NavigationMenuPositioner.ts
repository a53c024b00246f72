import { placementOf, usePositioning } from '../../composables/useNavigationMenu/placement.js'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { navigationOf, PLACED_STATE } from './context.js'

export type NavigationMenuPositionerProps = PositionOptions

interface NavigationPositionerState extends Omit<PositionerState, 'instant'> {
  /** Whether a change of position should not be animated. */
  instant: boolean
}

/**
 * Teleports the popup and positions it at the open trigger with `translate`. The positioner has `data-instant` except
 * while it moves between triggers.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-instant
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 * @variables --positioner-width --positioner-height
 */
export const NavigationMenuPositioner = definePart<NavigationMenuPositionerProps, NavigationPositionerState>({
  name: 'NavigationMenuPositioner',
  tag: 'div',
  isContainer: true,
  props: positionerDeclarations,
  setup(props, context) {
    const menu = navigationOf()
    menu.partBehaviours.usePositioning = usePositioning
    const placement = placementOf(menu)
    const state = lazyState(placement, { ...PLACED_STATE, instant: () => !menu.view.isMoving })
    return { ...positionerView(placement, props, context), state }
  },
})
