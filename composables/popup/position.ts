import { computePosition, type ComputePositionReturn, type ReferenceElement } from '@floating-ui/vue'
import { onScopeDispose, watchPostEffect } from 'vue'
import { restartTransitions } from '../../src/dom/animations.js'
import { windowOf } from '../../src/dom/elements.js'
import { followLayout } from '../../src/dom/followLayout.js'
import { toElement } from '../../src/dom/toElement.js'
import { overrideStyle, writeStyle } from '../../src/dom/write.js'
import type { Fit } from '../../src/geometry/fit.js'
import { nameLike } from '../../src/geometry/placement.js'
import { during } from '../../src/reactivity/effects.js'
import { fitting } from './fitting.js'
import { layer } from './layer.js'
import { placementOf } from './placementOf.js'
import type { Popup } from './Popup.js'

/**
 * Keeps the positioner at its anchor. Results go straight to the elements, where `useFloating` would re-render
 * the popup's whole content. They arrive in microtasks, so before the first paint.
 */
export function position(popup: Popup, positioner: HTMLElement) {
  const { view } = popup
  let isPlaced = false

  watchPostEffect((onCleanup) => {
    const anchor = anchorOf(popup)
    // Until there is an anchor, any place is the wrong one. One that has gone leaves the popup where it was.
    if (!anchor) return void (isPlaced || onCleanup(overrideStyle(positioner, { opacity: '0' })))

    const { side, align } = placementOf(popup, true)
    const dir = view.dir ?? 'ltr'
    const config = {
      strategy: popup.positioning('positionMethod'),
      middleware: [fitting(popup, side, align, dir), view.arrow && popup.placeArrow?.(popup, view.arrow)],
    }
    let latest = 0

    const stop = followLayout(anchor, positioner, async () => {
      const run = ++latest
      // Moving an element in the DOM, as a keyed list or a new host does, drops it from the top layer.
      if (run === 1 || (positioner.popover && !positioner.matches(':popover-open'))) layer(popup, positioner)
      if (isPlaced && hasLostItsPlace(popup, positioner, anchor)) return

      const result = await computePosition(anchor, positioner, config)
      if (run !== latest) return
      move(positioner, result)
      const fitted: Fit & { anchorHidden: boolean } = result.middlewareData.fit
      view.side = nameLike(side, fitted.side, dir)
      view.align = fitted.align
      view.anchorHidden = fitted.anchorHidden
      if (!isPlaced) restartTransitions(positioner, view.side === side ? undefined : view.popup)
      isPlaced = true
    })
    onCleanup(() => {
      latest++
      stop()
    })
  })

  during(
    () => view.anchorHidden && popup.positioning('hideWhenDetached'),
    () => onScopeDispose(overrideStyle(positioner, { visibility: 'hidden' })),
  )
  onScopeDispose(() => (view.side = view.align = view.anchorHidden = view.uncentered = undefined))
}

function anchorOf(popup: Popup) {
  const given = popup.positioning('anchor')
  const isVirtual = given && 'getBoundingClientRect' in given
  return ((isVirtual ? given : toElement(given)) ?? popup.anchor) as ReferenceElement | undefined
}

/** Removal and hiding show here, as a resize, even when Vue has no part in them. */
function hasLostItsPlace(popup: Popup, positioner: HTMLElement, anchor: ReferenceElement) {
  if (popup.triggerElement?.isConnected === false || positioner.checkVisibility?.() === false) {
    popup.request(false, { reason: 'trigger-removed' })
    return true
  }
  // A row's button that shows only on hover has no box once the pointer is in the popup.
  return (anchor as Element).checkVisibility?.() === false
}

function move(positioner: HTMLElement, { x, y }: ComputePositionReturn) {
  const ratio = windowOf(positioner).devicePixelRatio
  // `translate` leaves `transform` to the user's animations.
  writeStyle(positioner, {
    translate: [x, y].map((length) => `${Math.round(length * ratio) / ratio}px`).join(' '),
  })
}
