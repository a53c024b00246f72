import type { Axis } from '../dom/scrolling.js'

export type SwipeDirection = 'up' | 'down' | 'left' | 'right'

export const axisOf = (direction: SwipeDirection): Axis =>
  direction === 'up' || direction === 'down' ? 'y' : 'x'

export const signOf = (direction: SwipeDirection) => (direction === 'down' || direction === 'right' ? 1 : -1)

const OPPOSITES = { up: 'down', down: 'up', left: 'right', right: 'left' } as const

export const oppositeOf = (direction: SwipeDirection) => OPPOSITES[direction]

export function directionOfMove(x: number, y: number): SwipeDirection {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left'
  return y > 0 ? 'down' : 'up'
}

/** A rubber-band effect: how many pixels an element moves when it is dragged `overshoot` pixels past its limit. */
export const resist = (overshoot: number) => Math.sign(overshoot) * Math.sqrt(Math.abs(overshoot))
