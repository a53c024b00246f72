import { unshadowed } from '../../src/dom/unshadowed.js'

/** A tab's size, and its distances from the edges of the list's padding box, as absolute positioning needs. */
export type TabBox = Record<'left' | 'right' | 'top' | 'bottom' | 'width' | 'height', number>

/** The largest error, in pixels, of a sum of `offsetLeft` or `offsetTop` values, each of which is rounded. */
const ROUNDING = 2

function offsetOf(element: HTMLElement) {
  const offset = { left: element.offsetLeft, top: element.offsetTop }
  for (let parent = element; (parent = unshadowed(parent).offsetParent as HTMLElement);) {
    offset.left += unshadowed(parent).offsetLeft + unshadowed(parent).clientLeft
    offset.top += unshadowed(parent).offsetTop + unshadowed(parent).clientTop
  }
  return offset
}

/**
 * Offsets ignore transforms but are rounded. A bounding box has fractions, so it is used if it agrees with the offset.
 */
const refine = (rough: number, exact: number) => (Math.abs(exact - rough) < ROUNDING ? exact : rough)

export function measureTab(tab: HTMLElement, list: HTMLElement): TabBox | undefined {
  if (!tab.offsetWidth || !tab.offsetHeight) return undefined
  const [from, to] = [offsetOf(list), offsetOf(tab)]
  const [outer, inner] = [list.getBoundingClientRect(), tab.getBoundingClientRect()]
  const scaleOf = (shown: number, laidOut: number) => (Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut)
  const [x, y] = [scaleOf(outer.width, list.offsetWidth), scaleOf(outer.height, list.offsetHeight)]

  const width = refine(tab.offsetWidth, inner.width / x)
  const height = refine(tab.offsetHeight, inner.height / y)
  const left = refine(to.left - from.left, (inner.left - outer.left) / x + list.scrollLeft) - list.clientLeft
  const top = refine(to.top - from.top, (inner.top - outer.top) / y + list.scrollTop) - list.clientTop
  const [across, down] = [outer.width / x - list.offsetWidth, outer.height / y - list.offsetHeight]
  const right = refine(list.clientWidth, list.clientWidth + across) - left - width
  const bottom = refine(list.clientHeight, list.clientHeight + down) - top - height
  return { left, right, top, bottom, width, height }
}
