import type { Placement } from '@floating-ui/vue'
import type { Direction } from '../types.js'

export type Side = 'top' | 'right' | 'bottom' | 'left' | 'inline-start' | 'inline-end'

export type Align = 'start' | 'center' | 'end'

export const SIDES: Side[] = ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end']

export const ALIGNS: Align[] = ['start', 'center', 'end']

export const isBeside = (side: string) => !/^(top|bottom)/.test(side)

const isLogical = (side: Side) => side.startsWith('inline')

export function toPlacement(side: Side, align: Align, dir: Direction) {
  const physical = isLogical(side) ? ((side === 'inline-end') === (dir === 'ltr') ? 'right' : 'left') : side
  return (align === 'center' ? physical : `${physical}-${align}`) as Placement
}

/** The side is named as it was asked for: logically or physically. */
export function fromPlacement(placement: Placement, asked: Side, dir: Direction) {
  const [side, align = 'center'] = placement.split('-') as [Side, Align?]
  const logical: Side = (side === 'right') === (dir === 'ltr') ? 'inline-end' : 'inline-start'
  return { side: isLogical(asked) && isBeside(side) ? logical : side, align }
}
