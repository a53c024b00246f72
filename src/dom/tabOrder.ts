import { isSoonInert, matches } from './elements.js'
import { focus, focusedNear, isFocused } from './focus.js'
import { unshadowed } from './unshadowed.js'

function shownChildrenOf(element: Element) {
  const slotted = unshadowed(element as HTMLSlotElement).assignedElements?.()
  const own = unshadowed(element)
  return (slotted?.length ? slotted : [...(own.shadowRoot ?? own).children]) as HTMLElement[]
}

/** Some browsers report a `tabIndex` of -1 for a `contenteditable` element, although Tab stops on it. */
const isStop = (element: HTMLElement) =>
  unshadowed(element).tabIndex >= 0 ||
  matches(element, '[contenteditable]:not([tabindex],[contenteditable=false])')

export const hasPositiveTabIndex = (element: HTMLElement) => unshadowed(element).tabIndex > 0

/**
 * The tab stops inside an element, in tab order, including those in open shadow roots. Some may be hidden or disabled,
 * which callers find out by trying to focus them. `also` is included even if it is not a tab stop, so that a caller can
 * continue from its position.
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

/** Tries to focus an element, and returns whether focus moved. A focus guard or a listener may have moved it further. */
export function takesFocus(element: HTMLElement) {
  if (isSoonInert(element)) return false
  const before = focusedNear(element)
  unshadowed(element).focus()
  return before === element || focusedNear(element) !== before || isFocused(element)
}

/** Focuses the tab stop after `from`, or the first one if `from` is not in `order`. Returns whether any took focus. */
export function focusNext(order: HTMLElement[], from: HTMLElement | undefined, isBackward: boolean) {
  const stops = isBackward ? [...order].reverse() : order
  return stops.slice(stops.indexOf(from!) + 1).some(takesFocus)
}

/** Focuses the first or last tab stop in an element, or the element itself if it has none. */
export function focusEdge(area: HTMLElement, isLast: boolean) {
  if (!focusNext(tabOrderIn(area), undefined, isLast)) focus(area)
}
