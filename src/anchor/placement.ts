import type { Placement } from '@floating-ui/vue'
import type { Direction } from '../types.js'

export type PhysicalSide = 'top' | 'right' | 'bottom' | 'left'

export type Side = PhysicalSide | 'inline-start' | 'inline-end'

export type Align = 'start' | 'center' | 'end'

export const isBeside = (side: Side) => side !== 'top' && side !== 'bottom'

const isLogical = (side: Side) => side.startsWith('inline')

export function toPhysical(side: Side, dir: Direction) {
  return (
    isLogical(side) ? ((side === 'inline-end') === (dir === 'ltr') ? 'right' : 'left') : side
  ) as PhysicalSide
}

/** Converts a physical side to a logical one, such as `inline-end`, if the requested side was logical. */
export function nameLike(asked: Side, side: PhysicalSide, dir: Direction): Side {
  if (!isLogical(asked) || !isBeside(side)) return side
  return side === toPhysical('inline-end', dir) ? 'inline-end' : 'inline-start'
}

export const toPlacement = (side: PhysicalSide, align: Align): Placement =>
  align === 'center' ? side : `${side}-${align}`

export function fromPlacement(placement: Placement) {
  const [side, align = 'center'] = placement.split('-') as [PhysicalSide, Align?]
  return { side, align }
}
