import { arrow, flip, hide, limitShift, offset, shift, size, type MiddlewareState } from '@floating-ui/vue'
import { writeStyle } from '../../src/dom/write.js'
import { isBeside, type Align, type Side } from '../../src/geometry/placement.js'
import { transformOrigin } from '../../src/geometry/transformOrigin.js'
import type { Popup } from './Popup.js'

/** Translates a popup's options into Floating UI's terms. */
export function middlewareFor(popup: Popup, side: Side, align: Align) {
  const gap = popup.positioning('sideOffset') ?? 0
  const slide = popup.positioning('alignOffset') ?? 0
  const sticky = popup.positioning('sticky')
  const boundary = popup.positioning('collisionBoundary')
  const collision = {
    boundary: !boundary || typeof boundary === 'string' ? ('clippingAncestors' as const) : boundary,
    padding: popup.positioning('collisionPadding') ?? 5,
  }

  function setVariables(state: MiddlewareState & { availableWidth: number; availableHeight: number }) {
    writeStyle(state.elements.floating, {
      '--available-width': `${Math.max(0, state.availableWidth)}px`,
      '--available-height': `${Math.max(0, state.availableHeight)}px`,
      '--anchor-width': `${state.rects.reference.width}px`,
      '--anchor-height': `${state.rects.reference.height}px`,
      '--transform-origin': transformOrigin(state, gap),
    })
  }

  return [
    offset({ mainAxis: gap, crossAxis: slide, alignmentAxis: slide }),
    flip({
      ...collision,
      crossAxis: align !== 'center' && 'alignment',
      // With no room on either side, above or below is better than off the screen.
      fallbackAxisSideDirection: isBeside(side) ? 'end' : 'none',
    }),
    shift({
      ...collision,
      crossAxis: sticky || popup.placementDefaults?.().overlap,
      limiter: sticky ? undefined : limitShift(),
    }),
    size({ ...collision, apply: setVariables }),
    arrow({ element: popup.view.arrow, padding: popup.positioning('arrowPadding') ?? 5 }),
    hide(),
  ]
}
