import {
  flip,
  limitShift,
  shift,
  type DetectOverflowOptions,
  type MiddlewareState,
  type SideObject,
} from '@floating-ui/vue'
import type { CollisionAvoidance } from './anchor.types.js'
import { fromPlacement, isBeside, toPlacement, type Align, type PhysicalSide } from './placement.js'

export interface Bounds extends DetectOverflowOptions {
  padding: SideObject
}

export interface CollisionRules {
  side: PhysicalSide
  align: Align
  bounds: Bounds
  avoidance?: CollisionAvoidance
  /** Whether the popup may cover the anchor to stay within bounds. `avoidance.side` overrides this. */
  mayOverlap?: boolean
  /** Whether the popup may detach from the anchor to stay within bounds. */
  sticky?: boolean
}

/** The middleware that keeps a popup within bounds: first by flipping, then by shifting. */
export const avoidCollisions = (rules: CollisionRules) => [flipping(rules), shifting(rules)]

function flipping({ side, align, bounds, avoidance = {} }: CollisionRules) {
  const { side: onSide = 'flip', align: onAlign = 'flip' } = avoidance
  const flipsAlign = onAlign === 'flip' && onSide !== 'shift' && align !== 'center'

  if (onSide !== 'flip') {
    const otherEnd = toPlacement(side, align === 'start' ? 'end' : 'start')
    return flipsAlign && flip({ ...bounds, mainAxis: false, fallbackPlacements: [otherEnd] })
  }
  return flip({
    ...bounds,
    padding: withExtraPixel(bounds.padding, side),
    flipAlignment: flipsAlign,
    crossAxis: flipsAlign && 'alignment',
    // With no room to the left or right, below or above is better than off the screen.
    fallbackAxisSideDirection: avoidance.fallbackAxisSide ?? (isBeside(side) ? 'end' : 'none'),
  })
}

/**
 * A popup that is limited by `--available-height` always fits exactly. Requiring one more pixel lets it flip to a
 * better side.
 */
function withExtraPixel({ top, right, bottom, left }: SideObject, side: PhysicalSide) {
  return isBeside(side)
    ? { top, bottom, left: left + 1, right: right + 1 }
    : { left, right, top: top + 1, bottom: bottom + 1 }
}

function shifting({ bounds, avoidance = {}, mayOverlap, sticky }: CollisionRules) {
  const mainAxis = avoidance.align !== 'none'
  const crossAxis = !!sticky || (avoidance.side ? avoidance.side === 'shift' : !!mayOverlap)

  return shift((state) => ({
    ...bounds,
    mainAxis,
    crossAxis,
    // Shifting stops at the anchor's far corner, so that the popup scrolls away with it.
    limiter: sticky ? undefined : limitShift({ crossAxis, offset: -distancePastAnchor(state) }),
  }))
}

/** How far `alignOffset` has taken the popup past the anchor's corner, which the limit must not undo. */
function distancePastAnchor(state: MiddlewareState) {
  const { reference, floating } = state.rects
  const isVertical = isBeside(fromPlacement(state.placement).side)
  const start = isVertical ? state.y - reference.y : state.x - reference.x
  const length = isVertical ? 'height' : 'width'
  return Math.max(0, start - reference[length], -start - floating[length])
}
