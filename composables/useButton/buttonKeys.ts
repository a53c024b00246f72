import { isLink } from '../../src/dom/elements.js'

/** One element may be a button and also a trigger or an item. A key presses it once. */
const spent = new WeakSet<Event>()

/** The button that saw Space go down. Space may come up on one that took focus in between. */
const held = new WeakSet<EventTarget>()

/** Clicks an element for Enter or Space, in place of the browser, so that any tag behaves alike. */
export function pressByKey(event: KeyboardEvent, element: HTMLElement) {
  const wantsNewTab = event.key === 'Enter' && (event.ctrlKey || event.metaKey || event.shiftKey)
  if (spent.has(event) || (wantsNewTab && event.target === element && isLink(element))) return
  spent.add(event)
  held.delete(element)
  event.preventDefault()
  // A held key would go on to press whatever takes focus next.
  if (!event.repeat) element.click()
}

/** A native button's keys: Enter presses on its way down, and Space on its way up. */
export const BUTTON_KEYS = {
  onKeydown(event: KeyboardEvent) {
    const element = event.currentTarget as HTMLElement
    if (event.target !== element) return
    if (event.key === 'Enter') pressByKey(event, element)
    if (event.key === ' ' && !spent.has(event)) {
      event.preventDefault()
      held.add(element)
    }
  },
  onKeyup(event: KeyboardEvent) {
    if (event.key === ' ' && held.has(event.target!)) pressByKey(event, event.target as HTMLElement)
  },
  onBlur: (event: FocusEvent) => held.delete(event.target!),
}
