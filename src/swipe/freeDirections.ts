import { isElement, matches } from '../dom/elements.js'
import { isTouch } from '../dom/events.js'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { canScroll } from '../dom/scrolling.js'
import { hasSelection } from '../dom/selection.js'
import { unshadowed } from '../dom/unshadowed.js'
import { CONTROL } from '../press/innerControl.js'
import { axisOf, signOf, type SwipeDirection } from './directions.js'

const OPT_OUT = 'data-base-ui-swipe-ignore'
const DRAGS = 'input[type=range],[role=slider],[draggable=true]'

/** The elements from a press's target up to `area`. */
function pathWithin(press: PointerEvent, area: HTMLElement) {
  const path = press.composedPath()
  return path.slice(0, path.indexOf(area) + 1).filter(isElement)
}

export const isOnControl = (press: PointerEvent, area: HTMLElement) =>
  pathWithin(press, area).some((element) => matches(element, CONTROL))

/**
 * Makes the function that tells whether nothing under a press has a use of its own for a drag in some direction.
 * Returns nothing if the press cannot start a swipe at all.
 */
export function findFreeDirections(press: PointerEvent, area: HTMLElement) {
  const path = pathWithin(press, area)
  const byTouch = isTouch(press)
  const isTaken =
    press.defaultPrevented || press.defaultMuiPrevented || path.some((element) => matches(element, DRAGS))
  if (press.button || (byTouch && !press.isPrimary) || isTaken || isOnScrollbar(press)) return
  // A finger may be after the handles of a selection.
  if (byTouch && hasSelection(area)) return

  function keeps(element: HTMLElement, direction: SwipeDirection, yieldsAtStart: boolean) {
    const axis = axisOf(direction)
    const optOut = unshadowed(element).getAttribute(OPT_OUT)
    // An opt-out for one axis leaves a finger the other.
    if (optOut !== null && !(byTouch && optOut === (axis === 'x' ? 'y' : 'x'))) return true
    // A control that has captured the mouse is being dragged.
    if (!byTouch && unshadowed(element).hasPointerCapture?.(press.pointerId)) return true
    const canScrollBack = canScroll(element, axis, signOf(direction))
    return byTouch && canScroll(element, axis, -signOf(direction)) && (canScrollBack || !yieldsAtStart)
  }
  /** With `yieldsAtStart`, a list that has not been scrolled does not keep a drag that would scroll it. */
  return (direction: SwipeDirection, yieldsAtStart = false) =>
    !path.some((element) => keeps(element, direction, yieldsAtStart))
}
