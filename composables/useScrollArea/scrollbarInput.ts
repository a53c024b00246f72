import { canScroll } from '../../src/dom/scrolling.js'
import { overrideStyle } from '../../src/dom/write.js'
import { followPress, isMainPress } from '../../src/press/followPress.js'
import type { ScrollAxis } from './ScrollAxis.js'
import type { Scroller } from './Scroller.js'

/** A press on the thumb drags it. One on the track first brings the thumb's middle there. */
export const createHandlePointerdown = (scroller: Scroller, axis: ScrollAxis) => (press: PointerEvent) => {
  const { viewport } = scroller.view
  const { scrollbar, thumb } = axis.view
  if (!isMainPress(press) || scroller.isDragged || !viewport || !scrollbar || !thumb || !axis.travel) return
  // Focus stays where it is, and a drawer around it is not swiped.
  press.preventDefault()

  const { sides, size, offset, outer, pointer } = axis.names
  const box = thumb.getBoundingClientRect()
  const scale = scrollbar.getBoundingClientRect()[size] / scrollbar[outer]
  const grip = press.composedPath().includes(thumb) ? press[pointer] : box[sides[0]] + box[size] / 2
  const [start, ratio] = [viewport[offset], axis.range / axis.travel / scale]
  const onMove = (event: PointerEvent) => (viewport[offset] = start + (event[pointer] - grip) * ratio)

  // Either would pull the content away from the pointer.
  const restore = overrideStyle(viewport, { 'scroll-snap-type': 'none', 'scroll-behavior': 'auto' })
  if (press.isTrusted) scrollbar.setPointerCapture(press.pointerId)
  scroller.isDragged = true
  onMove(press)
  followPress(press, {
    onMove,
    onEnd() {
      scroller.isDragged = false
      restore()
    },
  })
}

export const createHandleMousedown = () => (event: MouseEvent) => event.preventDefault()

/** Pixels for a wheel that counts in lines. */
const LINE = 16

/** A scrollbar lies outside the viewport, so its wheel is handed on. At the end it is left to the page. */
export const createHandleWheel = (scroller: Scroller) => (event: WheelEvent) => {
  const { viewport } = scroller.view
  const [axis, delta] =
    Math.abs(event.deltaX) > Math.abs(event.deltaY) ? [scroller.x, event.deltaX] : [scroller.y, event.deltaY]
  if (event.ctrlKey || !delta || !viewport || !canScroll(viewport, axis.name, delta)) return
  event.preventDefault()
  const unit = [1, LINE, viewport[axis.names.shown]][event.deltaMode]!
  viewport.scrollBy({ [axis.names.sides[0]]: delta * unit, behavior: 'instant' })
}
