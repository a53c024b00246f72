import { windowOf } from './elements.js'

/** Scrolls `element` into view inside `boundary`. Unlike `scrollIntoView`, it never moves the page. */
export function reveal(element: HTMLElement, boundary: Element | undefined) {
  for (let box = element.parentElement; box && boundary?.contains(box); box = box.parentElement) {
    if (box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth) continue

    const outer = box.getBoundingClientRect()
    const inner = element.getBoundingClientRect()
    const style = windowOf(box).getComputedStyle(box)
    // Rects shrink while a popup scales in; scroll offsets do not.
    const scale = outer.width / box.offsetWidth || 1
    const overshoot = (start: number, size: number, room: number, before: string, after: string) =>
      Math.min(start - (parseFloat(before) || 0), Math.max(0, start + size - room + (parseFloat(after) || 0)))

    const top = (inner.top - outer.top) / scale - box.clientTop
    const left = (inner.left - outer.left) / scale - box.clientLeft
    box.scrollTop += overshoot(
      top,
      inner.height / scale,
      box.clientHeight,
      style.scrollPaddingTop,
      style.scrollPaddingBottom,
    )
    box.scrollLeft += overshoot(
      left,
      inner.width / scale,
      box.clientWidth,
      style.scrollPaddingLeft,
      style.scrollPaddingRight,
    )
  }
}
