import { windowOf } from '../dom/elements.js'

/** Clicks an element for a key or the end of a drag, with the modifier keys that were held for that. */
export function clickFor(
  { altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent | MouseEvent,
  element: HTMLElement,
) {
  if (!(altKey || ctrlKey || metaKey || shiftKey) || element.matches(':disabled')) return element.click()
  const init = { altKey, ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true }
  element.dispatchEvent(new (windowOf(element).MouseEvent)('click', init))
}
