import { isInert, isVisible, matches, pageOf, pathOf, windowOf } from '../dom/elements.js'
import { focusedNear, handFocus } from '../dom/focus.js'
import { unlessFocusArrives } from '../dom/focusTransit.js'
import { tabStopsIn } from '../dom/tabStops.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isInNonModalRegion } from './nonModalRegions.js'

/** Marks an element's place in the page. A range follows removals, and so ends up in the gap that they leave. */
export function markPlace(element: Element | undefined) {
  if (!element) return
  const place = pageOf(element).createRange()
  place.setStart(element, 0)
  place.collapse(true)
  return place
}

/** Whether an element could not keep focus any more. */
export const isLost = (element: HTMLElement) =>
  !unshadowed(element).isConnected || matches(element, ':disabled') || !isVisible(element)

/** Focuses the first thing after a place or else the last before it, looking in ever larger parts of the page. */
export function focusNearest(place: Range, byPointer: boolean) {
  function takesFocus(element: HTMLElement) {
    handFocus(element, byPointer)
    return focusedNear(element) === element && !isInert(element)
  }

  for (const area of pathOf(place.startContainer) as HTMLElement[]) {
    if (unshadowed(area).getRootNode() !== unshadowed(place.startContainer).getRootNode()) return
    const stops = tabStopsIn(area).filter((stop) => !isInNonModalRegion(pathOf(stop)))
    const after = stops.filter((stop) => place.comparePoint(stop, 0) >= 0)
    const before = stops.slice(0, stops.length - after.length).reverse()
    if ([...after, ...before].some(takesFocus) || (matches(area, '[tabindex]') && takesFocus(area))) return
  }
}

/** Calls `onLost` if a focused element is removed or moved before focus has gone on, either of which drops focus. */
function watchForLoss(element: HTMLElement, onLost: () => void) {
  const frame = windowOf(element)
  const { href } = frame.location
  const path = pathOf(element) as Node[]

  function check(records: MutationRecord[]) {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => path.includes(node)))) return
    observer.disconnect()
    // Another page is not the place that the user was in.
    if (frame.location.href === href && !focusedNear(element)) unlessFocusArrives(element, onLost)
  }
  function stop() {
    check(observer.takeRecords())
    observer.disconnect()
  }

  const observer = new frame.MutationObserver(check)
  for (const node of path.slice(1)) observer.observe(node, { childList: true })
  // Chromium reports a removal as a blur too, just before it happens.
  unshadowed(element).addEventListener('blur', () => queueMicrotask(stop), { capture: true, once: true })
}

/**
 * Looks after focus that has been handed back to an element, for as long as it stays there. What the user has just
 * done may delete that element's row, now or once a request has succeeded, or sort it to somewhere else.
 */
export function guardFocus(element: HTMLElement, place: Range | undefined, byPointer: boolean) {
  if (focusedNear(element) !== element) return
  watchForLoss(element, () => {
    if (isLost(element)) return place && focusNearest(place, byPointer)
    handFocus(element, byPointer)
    guardFocus(element, markPlace(element), byPointer)
  })
}
