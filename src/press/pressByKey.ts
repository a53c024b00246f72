import { isLink } from '../dom/elements.js'
import { clickFor } from './clickFor.js'

/**
 * Key events that have already caused a click. An element may be both a button and a trigger or an item, and must be
 * clicked only once.
 */
const handled = new WeakSet<Event>()

/** Elements that received the `keydown` of Space. The `keyup` may reach another element, if focus moved in between. */
const held = new WeakSet<EventTarget>()

export const isPressKey = ({ key }: KeyboardEvent) => key === 'Enter' || key === ' '

/** Clicks an element for Enter or Space, and prevents the browser's own click, so that every tag behaves the same. */
export function pressByKey(event: KeyboardEvent, element: HTMLElement) {
  const wantsNewTab = event.key === 'Enter' && (event.ctrlKey || event.metaKey || event.shiftKey)
  if (handled.has(event) || (wantsNewTab && event.target === element && isLink(element))) return
  handled.add(event)
  held.delete(element)
  event.preventDefault()
  // Ignore a key that repeats, or it would also press the element that takes focus next.
  if (!event.repeat) clickFor(event, element)
}

function release(event: KeyboardEvent) {
  const element = event.target as HTMLElement
  if (event.key === ' ' && held.has(element) && !event.defaultMuiPrevented) pressByKey(event, element)
}

const cancelHold = (event: Event) => held.delete(event.target!)

/**
 * Clicks an element when Space is released, as a native button does. The listeners are added only now, because most
 * elements never need them.
 */
export function holdByKey(event: KeyboardEvent, element: HTMLElement) {
  if (handled.has(event)) return
  event.preventDefault()
  held.add(element)
  element.addEventListener('keyup', release)
  element.addEventListener('blur', cancelHold)
}
