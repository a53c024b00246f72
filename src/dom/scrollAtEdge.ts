import { elementsAround, pageOf, windowOf } from './elements.js'
import { canScroll } from './scrolling.js'
import { unshadowed } from './unshadowed.js'

/** How many pixels from an edge scrolling starts. */
const EDGE = 32
/** The speed at the edge itself, in pixels per millisecond. */
const SPEED = 0.8

/** How far a pointer at `y` has gone into the top (down to -1) or the bottom (up to 1) edge of a box. */
function depthIn(top: number, bottom: number, y: number) {
  const edge = Math.min(EDGE, (bottom - top) / 4)
  if (y < top + edge) return Math.max((y - top - edge) / edge, -1)
  return y > bottom - edge ? Math.min((y - bottom + edge) / edge, 1) : 0
}

/** During a drag: scrolls `element`, or the nearest box around it that can, while the pointer is near an edge. */
export function scrollAtEdge(element: HTMLElement, y: number, milliseconds: number) {
  const frame = windowOf(element)
  const distance = (depth: number) => Math.sign(depth) * Math.ceil(Math.abs(depth) * SPEED * milliseconds)
  for (const box of [element, ...elementsAround(element)]) {
    if (box === pageOf(element).documentElement) break
    const { top, bottom } = unshadowed(box).getBoundingClientRect()
    const depth = depthIn(Math.max(top, 0), Math.min(bottom, frame.innerHeight), y)
    if (depth && canScroll(box, 'y', depth))
      return unshadowed(box).scrollBy({ top: distance(depth), behavior: 'instant' })
  }
  // The page scrolls only while more of the element lies that way.
  const depth = depthIn(0, frame.innerHeight, y)
  const { top, bottom } = element.getBoundingClientRect()
  if (depth < 0 ? top < 0 : depth > 0 && bottom > frame.innerHeight)
    frame.scrollBy({ top: distance(depth), behavior: 'instant' })
}
