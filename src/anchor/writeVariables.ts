import { size, type DetectOverflowOptions, type MiddlewareState } from '@floating-ui/vue'
import { pixels, writeStyle } from '../dom/write.js'
import { fromPlacement, isBeside } from './placement.js'

/** The middleware that gives the positioner its CSS variables, and places it again if they change its size. */
export function writeVariables(bounds: DetectOverflowOptions, getGap: () => number) {
  return size({
    ...bounds,
    apply(state) {
      const { width, height } = state.rects.reference
      // Write them together, because each separate round of changes restyles everything in the popup.
      writeStyle(state.elements.floating, {
        '--available-width': pixels(Math.max(0, state.availableWidth)),
        '--available-height': pixels(Math.max(0, state.availableHeight)),
        '--anchor-width': pixels(width),
        '--anchor-height': pixels(height),
        '--transform-origin': originOf(state, getGap()),
      })
    },
  })
}

/** The transform origin: the point on the anchor's near edge that is in line with the anchor's centre. */
function originOf({ x, y, placement, rects: { reference, floating } }: MiddlewareState, gap: number) {
  const { side } = fromPlacement(placement)
  const edge = side === 'top' || side === 'left' ? `calc(100% + ${gap}px)` : pixels(-gap)
  const within = (length: number, at: number) => pixels(Math.max(0, Math.min(at, length)))

  return isBeside(side)
    ? `${edge} ${within(floating.height, reference.y + reference.height / 2 - y)}`
    : `${within(floating.width, reference.x + reference.width / 2 - x)} ${edge}`
}
