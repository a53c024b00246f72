import { windowOf } from '../dom/elements.js'

const FOCUS_EVENTS = ['blur', 'focusout', 'focus', 'focusin']

/**
 * Blurs the focused element and focuses it again, which is the only way to show or hide its focus ring. The focus
 * events are hidden from the page's listeners, because the user has not left the element.
 */
export function refocus(element: HTMLElement, focusVisible?: boolean) {
  const frame = windowOf(element)
  const stop = (event: Event) => event.stopImmediatePropagation()
  for (const type of FOCUS_EVENTS) frame.addEventListener(type, stop, true)
  element.blur()
  element.focus({ preventScroll: true, focusVisible } as FocusOptions)
  for (const type of FOCUS_EVENTS) frame.removeEventListener(type, stop, true)
}
