import { SwipeArea } from '../../composables/useDrawer/SwipeArea.js'
import type { SwipeAreaOptions, SwipeAreaState } from '../../composables/useDrawer/useDrawer.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { drawerOf } from './context.js'

export type DrawerSwipeAreaProps = SwipeAreaOptions

/**
 * A strip from which the drawer can be swiped open. Your CSS puts it along an edge.
 * @attributes data-open data-closed data-disabled data-swipe-direction data-swiping
 */
export const DrawerSwipeArea = definePart<DrawerSwipeAreaProps, SwipeAreaState>({
  name: 'DrawerSwipeArea',
  tag: 'div',
  props: { swipeDirection: null, disabled: BOOLEAN },
  setup: (props) => new SwipeArea(drawerOf(), props),
})
