import { clamp } from '@vueuse/core'

export type DrawerSnapPoint = number | string

/** A place where a drawer rests. */
export interface Stop {
  point: DrawerSnapPoint | null
  /** The pixels of the drawer that are off the screen there. */
  offset: number
}

export interface Sizes {
  drawer: number
  viewport: number
  rem: number
}

/** Pixels a millisecond from which a release is a flick. */
export const FLICK = 0.5
/** For how many milliseconds a flick is taken to go on, and the speed beyond which it goes no further. */
const COAST = 300
const TOP_SPEED = 4

/** How much of the drawer shows at a snap point. It is `NaN` for what is no snap point. */
export function lengthOf(point: DrawerSnapPoint, { viewport, rem }: Sizes) {
  if (typeof point === 'number') return point > 1 ? point : point * viewport
  const [, amount, unit] = point.trim().match(/^([\d.]+)(px|rem)$/) ?? []
  return Number(amount) * (unit === 'rem' ? rem : 1)
}

export function offsetOf(point: DrawerSnapPoint, sizes: Sizes) {
  return Math.max(0, sizes.drawer - clamp(lengthOf(point, sizes), 0, sizes.viewport))
}

/** The stops for some snap points, from the most open. Of those at one place, the last stands for all. */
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
  /** Towards a greater offset. */
  velocity: number
  /** Whether a flick goes no further than the next stop. */
  isSequential: boolean
}

/** Where a released drawer goes. `stops` are in order, and end with the one at which it is closed. */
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
