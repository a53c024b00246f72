import { windowOf } from './elements.js'

export type Axis = 'x' | 'y'

/** Whether a box counts its scroll offset from its right or its bottom, into negative numbers. */
export function startsAtFarEnd({ direction, display, flexDirection }: CSSStyleDeclaration, axis: Axis) {
  const isReversed =
    display.includes('flex') && flexDirection === `${axis === 'y' ? 'column' : 'row'}-reverse`
  return isReversed !== (axis === 'x' && direction === 'rtl')
}

/** Whether the user could scroll a box further: down or right for 1, up or left for -1. */
export function canScroll(box: Element, axis: Axis, sign: number) {
  const range = axis === 'y' ? box.scrollHeight - box.clientHeight : box.scrollWidth - box.clientWidth
  if (range < 1) return false
  const style = windowOf(box).getComputedStyle(box)
  if (!/auto|scroll/.test(axis === 'y' ? style.overflowY : style.overflowX)) return false

  const offset = axis === 'y' ? box.scrollTop : box.scrollLeft
  const isReversed = offset < 0 || startsAtFarEnd(style, axis)
  const position = isReversed ? range + offset : offset
  return (sign > 0 ? range - position : position) >= 1
}
