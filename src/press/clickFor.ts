import { windowOf } from '../dom/elements.js'

/** Clicks an element in response to a key or the end of a drag. The click has the modifier keys of that event. */
export function clickFor(
  { altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent | MouseEvent,
  element: HTMLElement,
) {
  if (!(altKey || ctrlKey || metaKey || shiftKey) || element.matches(':disabled')) return element.click()
  const init = { altKey, ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true }
  element.dispatchEvent(new (windowOf(element).MouseEvent)('click', init))
}
