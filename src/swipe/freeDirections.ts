import { isElement, matches } from '../dom/elements.js'
import { isTouch } from '../dom/events.js'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { canScroll } from '../dom/scrolling.js'
import { hasSelection } from '../dom/selection.js'
import { unshadowed } from '../dom/unshadowed.js'
import { CONTROL } from '../press/innerControl.js'
import { axisOf, signOf, type SwipeDirection } from './directions.js'

const OPT_OUT = 'data-base-ui-swipe-ignore'
const DRAGS = 'input[type=range],[role=slider],[role=separator][tabindex],[draggable=true]'

/** The elements from a press's target up to `area`. */
function pathWithin(press: PointerEvent, area: HTMLElement) {
  const path = press.composedPath()
  return path.slice(0, path.indexOf(area) + 1).filter(isElement)
}

export const isOnControl = (press: PointerEvent, area: HTMLElement) =>
  pathWithin(press, area).some((element) => matches(element, CONTROL))

/**
 * Returns a function that tells whether a swipe may go in a direction, which it may unless an element under the press
 * scrolls or drags that way itself. Returns `undefined` if the press cannot start a swipe at all.
 */
export function findFreeDirections(press: PointerEvent, area: HTMLElement) {
  const path = pathWithin(press, area)
  const byTouch = isTouch(press)
  const isTaken =
    press.defaultPrevented || press.defaultMuiPrevented || path.some((element) => matches(element, DRAGS))
  if (press.button || (byTouch && !press.isPrimary) || isTaken || isOnScrollbar(press)) return
  // While text is selected, a touch may be meant to drag the selection's handles.
  if (byTouch && hasSelection(area)) return

  function blocksSwipe(element: HTMLElement, direction: SwipeDirection, yieldsAtStart: boolean) {
    const axis = axisOf(direction)
    const optOut = unshadowed(element).getAttribute(OPT_OUT)
    // An element that opts out for one axis can still be swiped by touch along the other axis.
    if (optOut !== null && !(byTouch && optOut === (axis === 'x' ? 'y' : 'x'))) return true
    // A control that has captured the mouse is being dragged.
    if (!byTouch && unshadowed(element).hasPointerCapture?.(press.pointerId)) return true
    const canScrollBack = canScroll(element, axis, signOf(direction))
    return byTouch && canScroll(element, axis, -signOf(direction)) && (canScrollBack || !yieldsAtStart)
  }
  /** With `yieldsAtStart`, the swipe also wins over a list that could scroll but is still at its start. */
  return (direction: SwipeDirection, yieldsAtStart = false) =>
    !path.some((element) => blocksSwipe(element, direction, yieldsAtStart))
}
