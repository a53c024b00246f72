import { unshadowed } from './unshadowed.js'
import { writeAttributes } from './write.js'

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]'

/** The tab stops inside an element, including hidden and disabled ones. */
export const tabStopsIn = (area: ParentNode) =>
  [...unshadowed(area).querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (stop) => unshadowed(stop).tabIndex >= 0,
  )

/**
 * Removes an element's tab stops from the tab order for the current key press. Other libraries' focus traps ignore
 * `inert` when they look for their last tab stop.
 */
export function skipTabStops(area: HTMLElement) {
  for (const stop of tabStopsIn(area)) {
    const tabindex = unshadowed(stop).getAttribute('tabindex') ?? undefined
    unshadowed(stop).tabIndex = -1
    setTimeout(() => writeAttributes(stop, { tabindex }))
  }
}
