import { isConnected, matches, styleOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { dropBox, overrideStyle } from '../dom/write.js'

const POPOVER_STYLES = ['margin', 'padding', 'border-style', 'overflow', 'color', 'background-color']
const BOX_STYLES = ['width', 'height', 'top', 'right', 'bottom', 'left']

/**
 * Puts `element` in the browser's top layer, where nothing covers or clips it, and undoes the browser's default popover
 * styles. Returns the names of the inline styles that were written for that.
 */
export function raise(element: HTMLElement, isOpening: boolean) {
  if (!unshadowed(element).togglePopover || !isConnected(element)) return []
  const style = styleOf(element)
  const before = POPOVER_STYLES.map((name) => [name, style.getPropertyValue(name)] as const)

  unshadowed(element).popover = 'manual'
  // A popup that was kept mounted may be under a dialog that has opened since.
  if (isOpening) unshadowed(element).togglePopover(false)
  // WebKit would keep the element's old layout box, and then misplace the element or miss presses on it.
  if (hasFallen(element)) dropBox(element)
  unshadowed(element).togglePopover(true)

  // A style that the app has set did not change, and gets no inline value, so the app still controls it.
  const changed = before.filter(([name, value]) => style.getPropertyValue(name) !== value)
  for (const [name, value] of changed)
    unshadowed(element).style.setProperty(name, name === 'color' ? 'inherit' : value)
  return changed.map(([name]) => name)
}

/**
 * Call this before `raise` for an element that the app's CSS positions. Browsers give a popover insets and shrink it to
 * its content, and this prevents both. Returns the names of the inline styles that were written.
 */
export function keepBox(element: HTMLElement) {
  if (!unshadowed(element).togglePopover || unshadowed(element).popover) return []
  const style = styleOf(element)
  // Computed styles keep the declared size and insets, such as `auto`, only while an element is not displayed.
  const restore = overrideStyle(element, { display: 'none' })
  const unset = BOX_STYLES.filter((name) => style.getPropertyValue(name) === 'auto')
  restore()
  for (const name of unset) unshadowed(element).style.setProperty(name, 'auto')
  return unset
}

export const lower = (element: HTMLElement) => unshadowed(element).removeAttribute('popover')

/** Raises an element that the app's CSS positions. Returns a function that undoes this. */
export function raiseInPlace(element: HTMLElement) {
  const written = [...keepBox(element), ...raise(element, true)]
  return () => {
    lower(element)
    for (const name of written) unshadowed(element).style.removeProperty(name)
  }
}

/** Whether an element has left the top layer by being moved in the DOM, as by a keyed list or a change of host. */
export const hasFallen = (element: HTMLElement) =>
  !!unshadowed(element).popover && !matches(element, ':popover-open')
