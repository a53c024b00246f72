import { isLink } from '../dom/elements.js'
import { clickFor } from './clickFor.js'

/** One element may be a button and also a trigger or an item. A key presses it once. */
const spent = new WeakSet<Event>()

/** The button that saw Space go down. Space may come up on one that took focus in between. */
const held = new WeakSet<EventTarget>()

export const isPressKey = ({ key }: KeyboardEvent) => key === 'Enter' || key === ' '

/** Clicks an element for Enter or Space, in place of the browser, so that any tag behaves alike. */
export function pressByKey(event: KeyboardEvent, element: HTMLElement) {
  const wantsNewTab = event.key === 'Enter' && (event.ctrlKey || event.metaKey || event.shiftKey)
  if (spent.has(event) || (wantsNewTab && event.target === element && isLink(element))) return
  spent.add(event)
  held.delete(element)
  event.preventDefault()
  // A held key would go on to press whatever takes focus next.
  if (!event.repeat) clickFor(event, element)
}

function release(event: KeyboardEvent) {
  const element = event.target as HTMLElement
  if (event.key === ' ' && held.has(element) && !event.defaultMuiPrevented) pressByKey(event, element)
}

const letGo = (event: Event) => held.delete(event.target!)

/** Waits, as a native button does, for Space to come up. Most are never held, and so need no listener until now. */
export function holdByKey(event: KeyboardEvent, element: HTMLElement) {
  if (spent.has(event)) return
  event.preventDefault()
  held.add(element)
  element.addEventListener('keyup', release)
  element.addEventListener('blur', letGo)
}
