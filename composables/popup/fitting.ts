import { detectOverflow, type Middleware } from '@floating-ui/vue'
import { writeStyle } from '../../src/dom/write.js'
import { fit, type Wish } from '../../src/geometry/fit.js'
import { toPhysical, type Align, type Side } from '../../src/geometry/placement.js'
import type { Direction } from '../../src/types.js'
import type { Popup } from './Popup.js'

/** Fits the popup among what Floating UI has measured, and gives it its CSS variables. */
export function fitting(popup: Popup, side: Side, align: Align, dir: Direction): Middleware {
  const wish: Wish = {
    side: toPhysical(side, dir),
    align,
    rtl: dir === 'rtl',
    gap: popup.positioning('sideOffset') ?? 0,
    slide: popup.positioning('alignOffset') ?? 0,
    sticky: popup.positioning('sticky'),
    overlap: popup.placementDefaults?.overlap,
  }
  const boundary = popup.positioning('collisionBoundary')
  const collision = {
    boundary: boundary && typeof boundary === 'object' ? boundary : undefined,
    padding: popup.positioning('collisionPadding') ?? 5,
  }

  return {
    name: 'fit',
    async fn(state) {
      const { reference: anchor, floating: size } = state.rects
      const { top, right, bottom, left } = await detectOverflow(state, collision)
      const clipped = await detectOverflow(state, { elementContext: 'reference' })
      const bounds = {
        x: state.x + left,
        y: state.y + top,
        width: size.width - left - right,
        height: size.height - top - bottom,
      }
      const fitted = fit(anchor, size, bounds, wish)

      // All at once, as each round of changes restyles everything in the popup.
      writeStyle(state.elements.floating, {
        '--available-width': `${fitted.room.width}px`,
        '--available-height': `${fitted.room.height}px`,
        '--anchor-width': `${anchor.width}px`,
        '--anchor-height': `${anchor.height}px`,
        '--transform-origin': fitted.origin,
      })
      const { width, height } = await state.platform.getDimensions(state.elements.floating)
      const anchorHidden =
        Math.max(clipped.top, clipped.bottom) >= anchor.height ||
        Math.max(clipped.left, clipped.right) >= anchor.width

      // The variables may have changed its size.
      return {
        ...fitted,
        data: { ...fitted, anchorHidden },
        reset: (width !== size.width || height !== size.height) && { rects: true },
      }
    },
  }
}
