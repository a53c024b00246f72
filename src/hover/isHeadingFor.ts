import type { Place } from '../dom/events.js'

type Box = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>

/** Pixels by which a hand may miss the box. */
const SLACK = 4

/** The safe area: whether the straight path from `origin` through `point` goes on to meet `box`. */
export function isHeadingFor(box: Box, origin: Place, point: Place) {
  const [enterX, leaveX] = crossing(origin.clientX, point.clientX, box.left, box.right)
  const [enterY, leaveY] = crossing(origin.clientY, point.clientY, box.top, box.bottom)
  return Math.max(enterX, enterY, 1) <= Math.min(leaveX, leaveY)
}

/** When the path enters and leaves a band on one axis, with the origin at 0 and the point at 1. */
function crossing(from: number, to: number, start: number, end: number) {
  const step = to - from || Number.EPSILON
  const a = (start - SLACK - from) / step
  const b = (end + SLACK - from) / step
  return [Math.min(a, b), Math.max(a, b)] as const
}
