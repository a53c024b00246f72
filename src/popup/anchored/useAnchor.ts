import type { ReferenceElement } from '@floating-ui/vue'
import { onScopeDispose, watch } from 'vue'
import type { Anchoring } from '../../anchor/Anchoring.js'
import { escapeClipping, escapeWrapping } from '../../anchor/escapeClipping.js'
import { usePosition } from '../../anchor/usePosition.js'
import { hasFallen } from '../../layers/topLayer.js'
import { isTransitioning, restartAnimations } from '../../presence/animations.js'
import { during } from '../../reactivity/effects.js'
import type { Popup } from '../Popup.js'

/** Keeps a visible popup at its anchor, and prevents its ancestors from clipping it. */
export function useAnchor(popup: Popup, anchoring: Anchoring) {
  during(
    () => popup.view.positioner,
    (positioner) => anchorPositioner(popup, anchoring, positioner),
  )
  onScopeDispose(() => (anchoring.state.spot = undefined))
}

function anchorPositioner(popup: Popup, anchoring: Anchoring, positioner: HTMLElement) {
  const { view } = popup

  const updateTopLayer = () =>
    escapeClipping(positioner, {
      backdrop: view.backdrop,
      hasContainer: !!anchoring.container,
      isOpening: !anchoring.isPlaced,
    })

  /**
   * Closes the popup if its trigger is removed or the popup is hidden. Both cause a resize, even when Vue is not
   * involved.
   */
  function canStayAt(anchor: ReferenceElement) {
    if (popup.triggerElement?.isConnected === false || positioner.checkVisibility?.() === false) {
      popup.close('trigger-removed')
      return false
    }
    // A row's button that shows only on hover is hidden once the pointer is in the popup. The popup then stays where it
    // is.
    return (anchor as Element).checkVisibility?.() !== false
  }

  // This must run before focus moves in, because a popover that has left the top layer is not displayed.
  watch([() => popup.triggerElement, () => anchoring.container], updateTopLayer, {
    immediate: true,
    flush: 'post',
  })

  usePosition({
    positioner,
    anchoring,
    getAnchor: () => anchoring.anchor ?? popup.triggerElement,
    getArrow: () => view.arrow,
    getDir: () => popup.dir,
    prepare(anchor) {
      if (hasFallen(positioner)) updateTopLayer()
      escapeWrapping(positioner)
      return !anchoring.isPlaced || canStayAt(anchor)
    },
    onFirstPlacement() {
      // Transitions may have started from the corner of the page, or for the requested side instead of the actual one.
      const hasFlipped = anchoring.side !== anchoring.askedSide
      if (isTransitioning(positioner) || (hasFlipped && isTransitioning(view.popup)))
        restartAnimations(positioner)
    },
  })
}
