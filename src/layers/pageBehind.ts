import { matches, pathOf, styleOf } from '../dom/elements.js'
import { tabStopsIn } from '../dom/tabStops.js'
import { unshadowed } from '../dom/unshadowed.js'

/** Returns `elements` without `kept`. An element that contains a kept one is replaced by its other children. */
export function without(elements: Element[], kept: Element[]) {
  const around = kept.flatMap(pathOf)

  function visit(element: Element): Element[] {
    if (kept.includes(element)) return []
    if (!around.includes(element)) return [element]
    // A closed shadow root can be reached only from inside.
    const shadow = around.find((node) => (node as ShadowRoot).host === element) as ShadowRoot | undefined
    return [...unshadowed(element).children, ...(shadow?.children ?? [])].flatMap(visit)
  }
  return elements.flatMap(visit)
}

/** Some libraries keep all their popups in one empty `<div>` in the body, and may add a popup while our layer is open. */
const isPopupContainer = (element: Element) =>
  matches(element, 'div:not([data-v-app])') && !(element as HTMLElement).offsetHeight

const shownIn = (parent: Element) =>
  [...unshadowed(parent).children].filter((child) => styleOf(child).display !== 'none')

const LIVE_REGIONS = ':is([aria-live],[role=status]):not([aria-live=off])'

/** Whether a live region is an announcer or a stack of toasts, and not a part of the page's content with controls. */
const isNotice = (region: HTMLElement) =>
  !unshadowed(region).offsetParent || !unshadowed(region).offsetHeight || !tabStopsIn(region).length

/**
 * Finds the page content behind a layer, whose elements are `own`. Elements that are added to the body or shown later
 * are not included.
 */
export function findBehind(page: Document, own: Element[]) {
  const around = own.flatMap(pathOf)
  const shown = shownIn(page.body).flatMap((child) =>
    isPopupContainer(child) && !around.includes(child) ? shownIn(child) : [child],
  )
  const notices = [...page.querySelectorAll<HTMLElement>(LIVE_REGIONS)].filter(isNotice)
  const kept = [...own, ...notices]
  const isAmong = (path: EventTarget[], elements: Element[]) => elements.some((each) => path.includes(each))

  return {
    elements: without(shown, kept),
    isOn: (path: EventTarget[]) => isAmong(path, shown) && !isAmong(path, kept),
  }
}
