import type { PortalProps } from '../../composables/useDialog/useDialog.types.js'
import type { Drawer } from '../../composables/useDrawer/Drawer.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { SwipeDirection } from '../../src/swipe/directions.js'
import { DIALOG_STATE, dialogPopupView, portalDeclarations, type DialogState } from '../dialog/views.js'
import { focusDeclarations } from '../popup/declarations.js'
import { drawerOf } from './context.js'

export type DrawerPopupProps = DialogFocusOptions & PortalProps

interface DrawerPopupState extends DialogState {
  /** Whether the drawer is at the snap point `1`. */
  expanded: boolean
  /** Whether a drawer that is declared inside this drawer is open. */
  nestedDrawerOpen: boolean
  /** Whether a drawer that is declared inside this drawer is being swiped. */
  nestedDrawerSwiping: boolean
  /** The direction in which a swipe closes the drawer. */
  swipeDirection: SwipeDirection
  /** Whether the drawer is being swiped. */
  swiping: boolean
}

const STATE = {
  ...DIALOG_STATE,
  expanded: (drawer: Drawer) => drawer.isExpanded,
  nestedDrawerOpen: (drawer: Drawer) => drawer.drawersAbove.length > 0,
  nestedDrawerSwiping: (drawer: Drawer) => drawer.isNestedSwiping,
  swipeDirection: (drawer: Drawer) => drawer.direction,
  swiping: (drawer: Drawer) => !!drawer.swipe.isSwiping,
}

/**
 * The drawer itself. Your CSS positions the drawer, and moves it with these CSS variables. The drawer takes focus when
 * it opens, unless `initial-focus` or `autofocus` chooses another element.
 * @attributes data-open data-closed data-starting-style data-ending-style data-expanded data-nested
 * data-nested-drawer-open data-nested-drawer-swiping data-swipe-direction data-swipe-dismiss data-swiping
 * @variables --drawer-swipe-movement-x --drawer-swipe-movement-y --drawer-snap-point-offset
 * --drawer-swipe-strength --drawer-swipe-progress --drawer-height --drawer-frontmost-height --nested-drawers
 */
export const DrawerPopup = definePart<DrawerPopupProps, DrawerPopupState>({
  name: 'DrawerPopup',
  tag: 'div',
  isContainer: true,
  props: { ...focusDeclarations, ...portalDeclarations },
  setup(props, context) {
    const drawer = drawerOf()
    return dialogPopupView(drawer, lazyState(drawer, STATE), props, context)
  },
})
