import { matches, windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { dropBox, overrideStyle } from '../dom/write.js'

const POPOVER_STYLES = ['margin', 'padding', 'border-style', 'overflow', 'color', 'background-color']
const BOX_STYLES = ['width', 'height', 'top', 'right', 'bottom', 'left']

/**
 * Lifts `element` above all else and out of any clipping, without the look that browsers give popovers.
 * Returns the names of the styles that it has written for that.
 */
export function raise(element: HTMLElement, isOpening: boolean) {
  if (!unshadowed(element).togglePopover || !unshadowed(element).isConnected) return []
  const style = windowOf(element).getComputedStyle(element)
  const before = POPOVER_STYLES.map((name) => [name, style.getPropertyValue(name)] as const)

  unshadowed(element).popover = 'manual'
  // One that was kept mounted may lie under a dialog that has opened since.
  if (isOpening) unshadowed(element).togglePopover(false)
  // WebKit would keep the box that it had in its old place, and misplace it or miss presses on it.
  if (hasFallen(element)) dropBox(element)
  unshadowed(element).togglePopover(true)

  // What the page styled itself did not change, and stays the page's to style.
  const changed = before.filter(([name, value]) => style.getPropertyValue(name) !== value)
  for (const [name, value] of changed)
    unshadowed(element).style.setProperty(name, name === 'color' ? 'inherit' : value)
  return changed.map(([name]) => name)
}

/**
 * Call it before `raise` for an element that the page's CSS places: browsers give a popover insets, and shrink it
 * to its content. Returns the names of the styles that it has written.
 */
export function keepBox(element: HTMLElement) {
  if (!unshadowed(element).togglePopover || unshadowed(element).popover) return []
  const style = windowOf(element).getComputedStyle(element)
  // Only what has no box tells its size and place as they were declared.
  const restore = overrideStyle(element, { display: 'none' })
  const unset = BOX_STYLES.filter((name) => style.getPropertyValue(name) === 'auto')
  restore()
  for (const name of unset) unshadowed(element).style.setProperty(name, 'auto')
  return unset
}

export const lower = (element: HTMLElement) => unshadowed(element).removeAttribute('popover')

/** Raises an element that the page's CSS places, and returns the function that leaves it as it was. */
export function raiseInPlace(element: HTMLElement) {
  const written = [...keepBox(element), ...raise(element, true)]
  return () => {
    lower(element)
    for (const name of written) unshadowed(element).style.removeProperty(name)
  }
}

/** Moving an element in the DOM, as a keyed list or a new host does, drops it from the top layer. */
export const hasFallen = (element: HTMLElement) =>
  !!unshadowed(element).popover && !matches(element, ':popover-open')
