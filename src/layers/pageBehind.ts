import { matches, pathOf, windowOf } from '../dom/elements.js'
import { tabStopsIn } from '../dom/tabStops.js'
import { unshadowed } from '../dom/unshadowed.js'

/** These elements, except that one with something to keep inside it is replaced by its other parts. */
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

/** Some libraries put all of their popups in one empty box on the body, and may add one while we are open. */
const isPopupHolder = (element: Element) =>
  matches(element, 'div:not([data-v-app])') && !(element as HTMLElement).offsetHeight

const shownIn = (parent: Element) =>
  [...unshadowed(parent).children].filter(
    (child) => windowOf(child).getComputedStyle(child).display !== 'none',
  )

/** An announcer or a stack of toasts, unlike a live part of the page's own content that has controls in it. */
const isNotice = (region: HTMLElement) =>
  !unshadowed(region).offsetParent || !unshadowed(region).offsetHeight || !tabStopsIn(region).length

/** What is on the page now beside a layer's own elements. Whatever is added to the body or shown there later is not behind it. */
export function findBehind(page: Document, own: Element[]) {
  const around = own.flatMap(pathOf)
  const shown = shownIn(page.body).flatMap((child) =>
    isPopupHolder(child) && !around.includes(child) ? shownIn(child) : [child],
  )
  const notices = [...page.querySelectorAll<HTMLElement>('[aria-live]:not([aria-live=off])')].filter(isNotice)
  const kept = [...own, ...notices]
  const isAmong = (path: EventTarget[], elements: Element[]) => elements.some((each) => path.includes(each))

  return {
    elements: without(shown, kept),
    isOn: (path: EventTarget[]) => isAmong(path, shown) && !isAmong(path, kept),
  }
}
