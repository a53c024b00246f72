import { windowOf } from './elements.js'

export type Axis = 'x' | 'y'

/** Whether the user could scroll a box further: down or right for 1, up or left for -1. */
export function canScroll(box: Element, axis: Axis, sign: number) {
  const range = axis === 'y' ? box.scrollHeight - box.clientHeight : box.scrollWidth - box.clientWidth
  if (range < 1) return false
  const { overflowX, overflowY, direction, flexDirection } = windowOf(box).getComputedStyle(box)
  if (!/auto|scroll/.test(axis === 'y' ? overflowY : overflowX)) return false

  // A box that starts at its far end counts from there, into negative numbers.
  const offset = axis === 'y' ? box.scrollTop : box.scrollLeft
  const isReversed = offset < 0 || (axis === 'y' ? flexDirection === 'column-reverse' : direction === 'rtl')
  const position = isReversed ? range + offset : offset
  return (sign > 0 ? range - position : position) >= 1
}
