import { isElement, pageOf, windowOf } from './elements.js'
import { targetOf } from './events.js'
import { unshadowed } from './unshadowed.js'

/** Whether a press is on a scrollbar that takes up room. An overlay scrollbar cannot be told from what it covers. */
export function isOnScrollbar(event: MouseEvent) {
  const box = targetOf(event)
  if (!isElement(box) || !unshadowed(box).clientWidth) return false
  return box === pageOf(box).documentElement ? isOnPageScrollbar(box, event) : isOnOwnScrollbar(box, event)
}

function isOnPageScrollbar(html: HTMLElement, { clientX, clientY }: MouseEvent) {
  const { innerWidth, scrollX } = windowOf(html)
  const thickness = innerWidth - html.clientWidth
  // Only some right-to-left pages have it on the left, as those in frames do. The page then starts beside it.
  const left =
    thickness && Math.round(html.getBoundingClientRect().left + scrollX) === thickness ? thickness : 0
  return clientX < left || clientX >= left + html.clientWidth || clientY >= html.clientHeight
}

/** Text that overflows a box is outside its client area too, but only where the box does not scroll. */
function isOnOwnScrollbar(box: HTMLElement, { clientX, clientY }: MouseEvent) {
  const style = windowOf(box).getComputedStyle(box)
  const { offsetWidth, clientLeft, clientTop, clientWidth, clientHeight } = unshadowed(box)
  const { left, top, width } = unshadowed(box).getBoundingClientRect()
  const scale = width / offsetWidth
  const [x, y] = [(clientX - left) / scale - clientLeft, (clientY - top) / scale - clientTop]
  const isInClientArea = x >= 0 && x < clientWidth && y < clientHeight
  return /auto|scroll/.test(style.overflow) && !isInClientArea
}
