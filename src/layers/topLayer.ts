import { windowOf } from '../dom/elements.js'
import { overrideStyle, writeStyle } from '../dom/write.js'

const POPOVER_STYLES = ['margin', 'padding', 'border-style', 'overflow', 'color', 'background-color']

/** Lifts `element` above all else and out of any clipping, without the look that browsers give popovers. */
export function raise(element: HTMLElement, isOpening: boolean) {
  if (!element.togglePopover || !element.isConnected) return
  const style = windowOf(element).getComputedStyle(element)
  const before = POPOVER_STYLES.map((name) => [name, style.getPropertyValue(name)] as const)

  element.popover = 'manual'
  // One that was kept mounted may lie under a dialog that has opened since.
  if (isOpening) element.togglePopover(false)
  element.togglePopover(true)

  // What the page styled itself did not change, and stays the page's to style.
  const changed = before.filter(([name, value]) => style.getPropertyValue(name) !== value)
  writeStyle(
    element,
    Object.fromEntries(changed.map(([name, value]) => [name, name === 'color' ? 'inherit' : value])),
  )
}

/** Call it before `raise` for an element that its insets may stretch: browsers shrink a popover to its content. */
export function keepStretched(element: HTMLElement) {
  if (!element.togglePopover || element.popover) return
  const style = windowOf(element).getComputedStyle(element)
  // Only what has no box tells its size as it was declared.
  const restore = overrideStyle(element, { display: 'none' })
  const unsized = ['width', 'height'].filter((name) => style.getPropertyValue(name) === 'auto')
  restore()
  for (const name of unsized) element.style.setProperty(name, 'auto')
}

export const lower = (element: HTMLElement) => element.removeAttribute('popover')

/** Moving an element in the DOM, as a keyed list or a new host does, drops it from the top layer. */
export const hasFallen = (element: HTMLElement) => !!element.popover && !element.matches(':popover-open')
