import type { Place } from '../dom/events.js'

type Box = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>

/** The pointer's path may miss the box by this many pixels. */
const TOLERANCE = 4

/** Whether the pointer is in the safe area: the straight line from `origin` through `point` continues into `box`. */
export function isHeadingFor(box: Box, origin: Place, point: Place) {
  const [enterX, leaveX] = crossing(origin.clientX, point.clientX, box.left, box.right)
  const [enterY, leaveY] = crossing(origin.clientY, point.clientY, box.top, box.bottom)
  return Math.max(enterX, enterY, 1) <= Math.min(leaveX, leaveY)
}

/** Where the line enters and leaves a range on one axis, on a scale where `origin` is 0 and `point` is 1. */
function crossing(from: number, to: number, start: number, end: number) {
  const step = to - from || Number.EPSILON
  const a = (start - TOLERANCE - from) / step
  const b = (end + TOLERANCE - from) / step
  return [Math.min(a, b), Math.max(a, b)] as const
}
