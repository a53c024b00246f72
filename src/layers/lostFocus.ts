import { isConnected, isInert, isVisible, matches, pageOf, pathOf, windowOf } from '../dom/elements.js'
import { focusedNear, transferFocus } from '../dom/focus.js'
import { unlessFocusArrives } from '../dom/focusTransit.js'
import { tabStopsIn } from '../dom/tabStops.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isInNonModalRegion } from './nonModalRegions.js'

/** Remembers an element's position in the document. If the element is removed, the range stays where the element was. */
export function markPlace(element: Element | undefined) {
  if (!element) return
  const place = pageOf(element).createRange()
  place.setStart(element, 0)
  place.collapse(true)
  return place
}

/** Whether an element can no longer have focus, because it is removed, disabled or hidden. */
export const isLost = (element: HTMLElement) =>
  !isConnected(element) || matches(element, ':disabled') || !isVisible(element)

/** Focuses the first tab stop after `place`, or else the last one before it. Searches each ancestor in turn. */
export function focusNearest(place: Range, byPointer: boolean) {
  function takesFocus(element: HTMLElement) {
    transferFocus(element, byPointer)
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

/** Calls `onLost` if an element is removed or moved while it has focus. In both cases the browser drops focus. */
export function watchForLoss(element: HTMLElement, onLost: () => void) {
  const frame = windowOf(element)
  const path = pathOf(element) as Node[]

  function check(records: MutationRecord[]) {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => path.includes(node)))) return
    observer.disconnect()
    if (!focusedNear(element)) unlessFocusArrives(element, onLost)
  }
  function stop() {
    check(observer.takeRecords())
    observer.disconnect()
  }

  const observer = new frame.MutationObserver(check)
  for (const node of path.slice(1)) observer.observe(node, { childList: true })
  // Chromium also fires `blur` just before it removes the focused element, so wait for that removal.
  unshadowed(element).addEventListener('blur', () => queueMicrotask(stop), { capture: true, once: true })
}

/**
 * Protects focus that has been returned to an element, for as long as the element has focus. The user's action may
 * delete or move the element's row, at once or after a request. Focus then goes back to the element if it still exists,
 * and otherwise to the nearest tab stop.
 */
export function guardFocus(element: HTMLElement, place: Range | undefined, byPointer: boolean) {
  if (focusedNear(element) !== element) return
  const { location } = windowOf(element)
  const { href } = location
  watchForLoss(element, () => {
    // If the URL has changed, the user has navigated away, and focus should not be restored.
    if (location.href !== href) return
    if (isLost(element)) return place && focusNearest(place, byPointer)
    transferFocus(element, byPointer)
    guardFocus(element, markPlace(element), byPointer)
  })
}
