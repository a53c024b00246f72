import type { ReferenceElement } from '@floating-ui/vue'
import { onScopeDispose, watch } from 'vue'
import type { Anchoring } from '../../anchor/Anchoring.js'
import { escapeClipping, escapeWrapping } from '../../anchor/escapeClipping.js'
import { usePosition } from '../../anchor/usePosition.js'
import { hasFallen } from '../../layers/topLayer.js'
import { isTransitioning, restartAnimations } from '../../presence/animations.js'
import { during } from '../../reactivity/effects.js'
import type { Popup } from '../Popup.js'

/** Keeps a showing popup at its anchor, and clear of whatever would clip it. */
export function useAnchor(popup: Popup, anchoring: Anchoring) {
  during(
    () => popup.view.positioner,
    (positioner) => anchorPositioner(popup, anchoring, positioner),
  )
  onScopeDispose(() => (anchoring.state.spot = undefined))
}

function anchorPositioner(popup: Popup, anchoring: Anchoring, positioner: HTMLElement) {
  const { view } = popup

  const layer = () =>
    escapeClipping(positioner, {
      backdrop: view.backdrop,
      hasContainer: !!anchoring.container,
      isOpening: !anchoring.isPlaced,
    })

  /** Removal and hiding show here, as a resize, even when Vue has no part in them. */
  function canStayAt(anchor: ReferenceElement) {
    if (popup.triggerElement?.isConnected === false || positioner.checkVisibility?.() === false) {
      popup.close('trigger-removed')
      return false
    }
    // A row's button that shows only on hover has no box once the pointer is in the popup.
    return (anchor as Element).checkVisibility?.() !== false
  }

  // Before focus goes in: what has fallen from the top layer is not displayed.
  watch([() => popup.triggerElement, () => anchoring.container], layer, { immediate: true, flush: 'post' })

  usePosition({
    positioner,
    anchoring,
    getAnchor: () => anchoring.anchor ?? popup.triggerElement,
    getArrow: () => view.arrow,
    getDir: () => popup.dir,
    prepare(anchor) {
      if (hasFallen(positioner)) layer()
      escapeWrapping(positioner)
      return !anchoring.isPlaced || canStayAt(anchor)
    },
    onFirstPlacement() {
      // Transitions may have begun from the corner of the page, or for the side that it was asked to be on.
      const hasFlipped = anchoring.side !== anchoring.askedSide
      if (isTransitioning(positioner) || (hasFlipped && isTransitioning(view.popup)))
        restartAnimations(positioner)
    },
  })
}
