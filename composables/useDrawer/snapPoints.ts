import { clamp } from '@vueuse/core'

export type DrawerSnapPoint = number | string

/** A position where a drawer can rest. */
export interface Stop {
  point: DrawerSnapPoint | null
  /** How many pixels of the drawer are off the screen at this position. */
  offset: number
}

export interface Sizes {
  drawer: number
  viewport: number
  rem: number
}

/** A release at this speed or more, in pixels per millisecond, is a flick. */
export const FLICK = 0.5
/** A flick is projected forward for `COAST` milliseconds, at no more than `TOP_SPEED` pixels per millisecond. */
const COAST = 300
const TOP_SPEED = 4

/** How many pixels of the drawer show at a snap point. Returns `NaN` for an invalid snap point. */
export function lengthOf(point: DrawerSnapPoint, { viewport, rem }: Sizes) {
  if (typeof point === 'number') return point > 1 ? point : point * viewport
  const [, amount, unit] = point.trim().match(/^([\d.]+)(px|rem)$/) ?? []
  return Number(amount) * (unit === 'rem' ? rem : 1)
}

export function offsetOf(point: DrawerSnapPoint, sizes: Sizes) {
  return Math.max(0, sizes.drawer - clamp(lengthOf(point, sizes), 0, sizes.viewport))
}

/** The stops for these snap points, most open first. If several are at the same position, only the last is kept. */
export function stopsFor(points: readonly DrawerSnapPoint[], sizes: Sizes): Stop[] {
  const stops = points
    .map((point) => ({ point, offset: offsetOf(point, sizes) }))
    .filter(({ offset }) => offset >= 0)
  return stops
    .filter((stop) => stop === stops.findLast(({ offset }) => Math.abs(offset - stop.offset) <= 1))
    .sort((a, b) => a.offset - b.offset)
}

export interface Release {
  /** The offset that the swipe began at. */
  from: number
  to: number
  /** In pixels per millisecond. Positive is towards a greater offset. */
  velocity: number
  /** Whether a flick goes no further than the next stop. */
  isSequential: boolean
}

/** Chooses the stop that a released drawer moves to. `stops` must be sorted, and end with the closed position. */
export function chooseStop(stops: Stop[], { from, to, velocity, isSequential }: Release) {
  const nearest = (place: number) =>
    stops.reduce((best, stop) =>
      Math.abs(stop.offset - place) < Math.abs(best.offset - place) ? stop : best,
    )
  if (Math.abs(velocity) < FLICK) return nearest(to)

  const target = nearest(isSequential ? to : to + clamp(velocity, -TOP_SPEED, TOP_SPEED) * COAST)
  const isOnward = (to - from) * velocity > 0
  if (target !== nearest(from) || !isOnward) return target
  return stops[stops.indexOf(target) + Math.sign(velocity)] ?? target
}
