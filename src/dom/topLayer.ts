import { windowOf } from './elements.js'
import { writeStyle } from './write.js'

const LAYER = 'dialog[open],[popover]'
const POPOVER_STYLES = ['margin', 'padding', 'border-style', 'overflow', 'color', 'background-color']

/** What a popup for `element` must stay inside, because outside it would be covered, inert or unstyled. */
export function findHost(element: Element): HTMLElement | ShadowRoot | undefined {
  const root = element.getRootNode() as ShadowRoot
  const { body } = element.ownerDocument
  for (let node = element, parent; (parent = node.parentElement) && parent !== body; node = parent) {
    if (parent.matches(LAYER) || parent === root.fullscreenElement || node.assignedSlot?.closest(LAYER))
      return parent
  }
  return root.host ? root : undefined
}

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
