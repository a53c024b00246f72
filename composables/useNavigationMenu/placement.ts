import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import type { Slot } from '../../src/popup/popup.types.js'
import { useLinger } from '../../src/popup/useLinger.js'
import { flag } from '../../src/props/flag.js'
import type { Navigation } from './Navigation.js'

/** A navigation menu's popup as an anchored widget. A menu that shows its content inline does not bundle this. */
class Placement implements AnchoredWidget {
  readonly anchoring: Anchoring
  readonly instant = undefined

  constructor(
    private readonly menu: Navigation,
    position?: PositionOptions,
  ) {
    this.anchoring = new Anchoring(position)
  }

  get popup() {
    return this.menu.popup
  }

  get blocksPointer() {
    return !this.popup.isHovered
  }

  attributesOf(slot: Slot) {
    if (slot === 'viewport') return {}
    const attributes = anchoredAttributes(this, slot)
    // Transitions are allowed only during a move between triggers. At other times they would make the positioner lag
    // behind scrolling.
    if (slot === 'positioner') attributes['data-instant'] = flag(!this.menu.view.isMoving)
    if (slot === 'popup') attributes['data-anchor-hidden'] = flag(this.anchoring.isAnchorHidden)
    return attributes
  }
}

/** The menu's placement, which the first part that needs it creates. */
export const placementOf = (menu: Navigation, position?: PositionOptions): AnchoredWidget =>
  (menu.placement ??= new Placement(menu, position))

export function usePositioning(menu: Navigation) {
  useAnchor(menu.popup, placementOf(menu).anchoring)
  // Orca finds its way back by itself from a panel that is inside the menu, but not from a teleported one.
  useLinger(menu.popup)
}
