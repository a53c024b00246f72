import { elementsAround, styleOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

export type Axis = 'x' | 'y'

/** Whether a box's scroll offset starts at its right or bottom edge, and becomes negative from there. */
export function startsAtFarEnd({ direction, display, flexDirection }: CSSStyleDeclaration, axis: Axis) {
  const isReversed =
    display.includes('flex') && flexDirection === `${axis === 'y' ? 'column' : 'row'}-reverse`
  return isReversed !== (axis === 'x' && direction === 'rtl')
}

/** Whether the user could scroll a box further: down or right for 1, up or left for -1. */
export function canScroll(box: Element, axis: Axis, sign: number) {
  const sizes = unshadowed(box)
  const range = axis === 'y' ? sizes.scrollHeight - sizes.clientHeight : sizes.scrollWidth - sizes.clientWidth
  if (range < 1) return false
  const style = styleOf(box)
  if (!/auto|scroll/.test(axis === 'y' ? style.overflowY : style.overflowX)) return false

  const offset = axis === 'y' ? sizes.scrollTop : sizes.scrollLeft
  const isReversed = offset < 0 || startsAtFarEnd(style, axis)
  const position = isReversed ? range + offset : offset
  return (sign > 0 ? range - position : position) >= 1
}

/** Scrolls an element into view, by scrolling its ancestors up to and including `limit`. The page does not scroll. */
export function revealWithin(element: HTMLElement, limit: HTMLElement) {
  const overshoot = (before: number, after: number) =>
    before < 0 ? before : Math.min(before, Math.max(0, after))
  for (const box of elementsAround(element)) {
    if (!unshadowed(limit).contains(box)) return
    const { clientLeft, clientTop, clientWidth, clientHeight } = unshadowed(box)
    const [inner, outer] = [element.getBoundingClientRect(), unshadowed(box).getBoundingClientRect()]
    const [x, y] = [inner.left - outer.left - clientLeft, inner.top - outer.top - clientTop]
    const left = overshoot(x, x + inner.width - clientWidth)
    const top = overshoot(y, y + inner.height - clientHeight)
    if (left && canScroll(box, 'x', left)) unshadowed(box).scrollBy({ left })
    if (top && canScroll(box, 'y', top)) unshadowed(box).scrollBy({ top })
  }
}
