import { matches } from './elements.js'
import { focus, focusedNear, isFocused } from './focus.js'
import { unshadowed } from './unshadowed.js'

function shownChildrenOf(element: Element) {
  const slotted = unshadowed(element as HTMLSlotElement).assignedElements?.()
  const own = unshadowed(element)
  return (slotted?.length ? slotted : [...(own.shadowRoot ?? own).children]) as HTMLElement[]
}

/** Some browsers give an editor a `tabIndex` of -1, and stop on it all the same. */
const isStop = (element: HTMLElement) =>
  unshadowed(element).tabIndex >= 0 ||
  matches(element, '[contenteditable]:not([tabindex],[contenteditable=false])')

export const hasPositiveTabIndex = (element: HTMLElement) => unshadowed(element).tabIndex > 0

/**
 * What Tab would stop on inside an element, in its order and through open shadow roots. Some may be hidden or
 * disabled, which trying to focus them tells. `also` is listed even if it is no stop, to go on from.
 */
export function tabOrderIn(area: Element, also?: Element) {
  const stops: HTMLElement[] = []
  function visit(element: HTMLElement) {
    if (isStop(element) || element === also) stops.push(element)
    shownChildrenOf(element).forEach(visit)
  }
  shownChildrenOf(area).forEach(visit)

  const radios = stops.filter((stop): stop is HTMLInputElement => matches(stop, '[type=radio][name]'))
  const chosen = new Set(radios.filter(({ checked }) => checked).map(({ name }) => name))
  const skipped = new Set<Element>(radios.filter(({ checked, name }) => !checked && chosen.has(name)))
  const rank = (stop: HTMLElement) =>
    hasPositiveTabIndex(stop) ? unshadowed(stop).tabIndex : Number.MAX_SAFE_INTEGER
  return stops.filter((stop) => !skipped.has(stop)).sort((a, b) => rank(a) - rank(b))
}

/** Tries to focus an element, and tells whether focus has moved. A guard or a listener may send it further. */
export function takesFocus(element: HTMLElement) {
  const before = focusedNear(element)
  unshadowed(element).focus()
  return before === element || focusedNear(element) !== before || isFocused(element)
}

/** Focuses the stop after `from`, or the first if that is not among them, and tells whether there was one. */
export function focusNext(order: HTMLElement[], from: HTMLElement | undefined, isBackward: boolean) {
  const stops = isBackward ? [...order].reverse() : order
  return stops.slice(stops.indexOf(from!) + 1).some(takesFocus)
}

/** Focuses an element's first or last stop, or the element if it has none. */
export function focusEdge(area: HTMLElement, isLast: boolean) {
  if (!focusNext(tabOrderIn(area), undefined, isLast)) focus(area)
}
