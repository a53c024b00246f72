import { unshadowed } from './unshadowed.js'
import { writeAttributes } from './write.js'

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]'

/** What Tab would stop on inside an element, if all of it were shown and enabled. */
export const tabStopsIn = (area: ParentNode) =>
  [...unshadowed(area).querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (stop) => unshadowed(stop).tabIndex >= 0,
  )

/** Takes those out of the order for the key that is down. Focus traps look for their last stop with no eye for `inert`. */
export function skipTabStops(area: HTMLElement) {
  for (const stop of tabStopsIn(area)) {
    const tabindex = unshadowed(stop).getAttribute('tabindex') ?? undefined
    unshadowed(stop).tabIndex = -1
    setTimeout(() => writeAttributes(stop, { tabindex }))
  }
}
