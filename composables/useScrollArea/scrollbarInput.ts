import { windowOf } from '../../src/dom/elements.js'
import { canScroll } from '../../src/dom/scrolling.js'
import { overrideStyle } from '../../src/dom/write.js'
import { followPointer, isMainPress } from '../../src/press/followPointer.js'
import type { ScrollAxis } from './ScrollAxis.js'
import type { Scroller } from './Scroller.js'

/** A press on the thumb drags it. A press on the track first centres the thumb under the pointer. */
export const createHandlePointerdown = (scroller: Scroller, axis: ScrollAxis) => (press: PointerEvent) => {
  const { viewport } = scroller.view
  const { scrollbar, thumb } = axis.view
  if (!isMainPress(press) || scroller.isDragged || !viewport || !scrollbar || !thumb || !axis.travel) return
  // Stops the press from moving focus, and from swiping a drawer around the scroll area.
  press.preventDefault()

  const { sides, size, offset, outer, pointer } = axis.names
  const box = thumb.getBoundingClientRect()
  const scale = scrollbar.getBoundingClientRect()[size] / scrollbar[outer]
  const grip = press.composedPath().includes(thumb) ? press[pointer] : box[sides[0]] + box[size] / 2
  const [start, ratio] = [viewport[offset], axis.range / axis.travel / scale]
  const onMove = (event: PointerEvent) => (viewport[offset] = start + (event[pointer] - grip) * ratio)

  // Scroll snapping and smooth scrolling would both stop the content from following the pointer.
  const restore = overrideStyle(viewport, { 'scroll-snap-type': 'none', 'scroll-behavior': 'auto' })
  scroller.isDragged = true
  onMove(press)
  followPointer(press, {
    onMove,
    onEnd() {
      scroller.isDragged = false
      restore()
    },
  }).capture(scrollbar)
}

export const createHandleMousedown = () => (event: MouseEvent) => event.preventDefault()

/** The height of a line in pixels, for a wheel event that counts in lines. */
const LINE_HEIGHT = 16

function wheelMovement({ x, y }: Scroller, { deltaX, deltaY, shiftKey }: WheelEvent) {
  if (Math.abs(deltaX) > Math.abs(deltaY)) return { axis: x, delta: deltaX }
  // With Shift, Chromium scrolls sideways but may still report the movement as `deltaY`.
  return { axis: shiftKey ? x : y, delta: deltaY }
}

function containsOverscroll(viewport: HTMLElement, axis: ScrollAxis) {
  const style = windowOf(viewport).getComputedStyle(viewport)
  return /contain|none/.test(style.getPropertyValue(`overscroll-behavior-${axis.name}`))
}

/**
 * Scrollbars and the corner are outside the viewport, so this forwards their wheel events to it. When the viewport
 * cannot scroll further the page scrolls, unless the viewport's `overscroll-behavior` prevents that.
 */
export const createHandleWheel = (scroller: Scroller) => (event: WheelEvent) => {
  const { viewport } = scroller.view
  const { axis, delta } = wheelMovement(scroller, event)
  if (event.ctrlKey || !delta || !viewport) return
  if (!canScroll(viewport, axis.name, delta) && !containsOverscroll(viewport, axis)) return
  event.preventDefault()
  const unit = [1, LINE_HEIGHT, viewport[axis.names.shown]][event.deltaMode]!
  viewport.scrollBy({ [axis.names.sides[0]]: delta * unit, behavior: 'instant' })
}
