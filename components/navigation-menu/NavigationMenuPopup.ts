import { navigationPopupProps } from '../../composables/useNavigationMenu/navigationProps.js'
import { placementOf } from '../../composables/useNavigationMenu/placement.js'
import { useResizing } from '../../composables/useNavigationMenu/useResizing.js'
import type { PositionerState, TransitionState } from '../../src/popup/popup.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { navigationOf, PLACED_STATE } from './context.js'

export type NavigationMenuPopupProps = NoProps

interface NavigationPopupState extends Omit<PositionerState, 'instant'>, TransitionState {}

/**
 * The element to style and animate. The open trigger provides its accessible name.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-starting-style data-ending-style
 * @variables --popup-width --popup-height
 */
export const NavigationMenuPopup = definePart<NavigationMenuPopupProps, NavigationPopupState, 'nav'>({
  name: 'NavigationMenuPopup',
  tag: 'nav',
  isContainer: true,
  props: {},
  setup() {
    const menu = navigationOf()
    menu.partBehaviours.useResizing = useResizing
    return {
      state: lazyState(placementOf(menu), {
        ...PLACED_STATE,
        transitionStatus: () => menu.popup.presence.status,
      }),
      props: (external) => navigationPopupProps(menu, external),
    }
  },
})
