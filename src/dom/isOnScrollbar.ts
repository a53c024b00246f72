import { isElement, pageOf, styleOf, windowOf } from './elements.js'
import { targetOf } from './events.js'
import { unshadowed } from './unshadowed.js'

/** Whether a press is on a classic scrollbar. A press on an overlay scrollbar looks the same as one on the content. */
export function isOnScrollbar(event: MouseEvent) {
  const box = targetOf(event)
  if (!isElement(box) || !unshadowed(box).clientWidth) return false
  return box === pageOf(box).documentElement ? isOnPageScrollbar(box, event) : isOnOwnScrollbar(box, event)
}

function isOnPageScrollbar(html: HTMLElement, { clientX, clientY }: MouseEvent) {
  const { innerWidth, scrollX } = windowOf(html)
  const thickness = innerWidth - html.clientWidth
  // Only some right-to-left pages, such as those in frames, have the scrollbar on the left. It then shifts the page by
  // its width.
  const left =
    thickness && Math.round(html.getBoundingClientRect().left + scrollX) === thickness ? thickness : 0
  return clientX < left || clientX >= left + html.clientWidth || clientY >= html.clientHeight
}

/** Overflowing text is outside the client area too, so this also checks that the box is a scroll container. */
function isOnOwnScrollbar(box: HTMLElement, { clientX, clientY }: MouseEvent) {
  const style = styleOf(box)
  const { offsetWidth, clientLeft, clientTop, clientWidth, clientHeight } = unshadowed(box)
  const { left, top, width } = unshadowed(box).getBoundingClientRect()
  const scale = width / offsetWidth
  const [x, y] = [(clientX - left) / scale - clientLeft, (clientY - top) / scale - clientTop]
  const isInClientArea = x >= 0 && x < clientWidth && y < clientHeight
  return /auto|scroll/.test(style.overflow) && !isInClientArea
}
