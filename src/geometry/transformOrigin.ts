import type { MiddlewareState } from '@floating-ui/vue'
import { isBeside } from './placement.js'

/** The point from which a popup appears to grow: level with the anchor's middle, at the anchor's near edge. */
export function transformOrigin(
  { x, y, placement, rects }: Pick<MiddlewareState, 'x' | 'y' | 'placement' | 'rects'>,
  gap: number,
) {
  const { reference: anchor, floating: popup } = rects
  const level = (middle: number, size: number) => `${Math.max(0, Math.min(middle, size))}px`
  const edge = /^(top|left)/.test(placement) ? `calc(100% + ${gap}px)` : `${-gap}px`

  return isBeside(placement)
    ? `${edge} ${level(anchor.y + anchor.height / 2 - y, popup.height)}`
    : `${level(anchor.x + anchor.width / 2 - x, popup.width)} ${edge}`
}
