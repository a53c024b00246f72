import type { Dimensions, Rect } from '@floating-ui/vue'
import { isBeside, type Align, type PhysicalSide } from './placement.js'

export interface Wish {
  side: PhysicalSide
  align: Align
  rtl: boolean
  gap: number
  slide: number
  /** Whether it may cover the anchor to stay within bounds. */
  overlap?: boolean
  /** Whether it may leave the anchor to stay within bounds. */
  sticky?: boolean
}

export type Fit = ReturnType<typeof fit>

const OPPOSITE = {
  top: 'bottom',
  bottom: 'top',
  left: 'right',
  right: 'left',
  start: 'end',
  end: 'start',
  center: 'center',
} as const
const X = ['x', 'width'] as const
const Y = ['y', 'height'] as const

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max))
const axisOf = (side: PhysicalSide) => (isBeside(side) ? X : Y)
const isBefore = (side: PhysicalSide) => side === 'top' || side === 'left'

/**
 * Where a popup goes: offset from its anchor, flipped to where there is room, and shifted into bounds.
 * Floating UI's `offset`, `flip`, `shift` and `size` do the same, for 1 kB more and a measurement each.
 */
export function fit(anchor: Rect, popup: Dimensions, bounds: Rect, wish: Wish) {
  const { gap, slide } = wish

  function roomOn(side: PhysicalSide) {
    const [start, size] = axisOf(side)
    const before = anchor[start] - bounds[start]
    return (isBefore(side) ? before : bounds[size] - before - anchor[size]) - gap
  }
  // Under a pixel is rounding: a popup limited to the available size must count as fitting.
  const lack = (side: PhysicalSide) => Math.max(0, Math.floor(popup[axisOf(side)[1]] - roomOn(side)))
  const sides: PhysicalSide[] = [wish.side, OPPOSITE[wish.side]]
  // With no room to the left or right, below or above is better than off the screen.
  if (isBeside(wish.side)) sides.push('bottom', 'top')
  const side = sides.reduce((best, each) => (lack(each) < lack(best) ? each : best))

  const [across, depth] = axisOf(side)
  const [along, length] = isBeside(side) ? Y : X
  const isMirrored = wish.rtl && along === 'x'

  function alignedAt(align: Align) {
    const spare = anchor[length] - popup[length]
    const offset = align === 'end' ? spare - slide : align === 'start' ? slide : spare / 2 + slide
    return anchor[along] + (isMirrored ? spare - offset : offset)
  }
  const inBounds = (at: number, [start, size]: typeof X | typeof Y) =>
    clamp(at, bounds[start], bounds[start] + bounds[size] - popup[size])
  const fitsAt = (align: Align) => inBounds(alignedAt(align), isBeside(side) ? Y : X) === alignedAt(align)
  const align = [wish.align, OPPOSITE[wish.align]].find(fitsAt) ?? wish.align

  const point = { x: 0, y: 0 }
  point[along] = alignedAt(align)
  point[across] = anchor[across] + (isBefore(side) ? -popup[depth] - gap : anchor[depth] + gap)

  const room = { width: bounds.width, height: bounds.height }
  const mayOverlap = wish.overlap || wish.sticky
  if (!mayOverlap) room[depth] = clamp(roomOn(side), 0, room[depth])

  for (const axis of [X, Y]) {
    const [start, size] = axis
    if (start === across && !mayOverlap) continue
    const shifted = inBounds(point[start], axis)
    // Shifting stops at the anchor's far corner, so that the popup scrolls away with it.
    const nearest = Math.min(point[start], anchor[start] - popup[size])
    const farthest = Math.max(point[start], anchor[start] + anchor[size])
    point[start] = wish.sticky ? shifted : clamp(shifted, nearest, farthest)
  }

  // It appears to grow from the anchor's near edge, level with the anchor's middle.
  const origin = { x: '', y: '' }
  origin[across] = isBefore(side) ? `calc(100% + ${gap}px)` : `${-gap}px`
  origin[along] = `${clamp(anchor[along] + anchor[length] / 2 - point[along], 0, popup[length])}px`

  return { ...point, side, align, room, origin: `${origin.x} ${origin.y}` }
}
