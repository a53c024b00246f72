const NATIVE_HOST = 'dialog[open],[popover]'
export const ARIA_DIALOG = '[role=dialog],[role=alertdialog]'

/** What a popup for `element` must stay inside, because outside it would be covered, inert, unfocusable or unstyled. */
export function findHost(element: Element): HTMLElement | ShadowRoot | undefined {
  const root = element.getRootNode() as ShadowRoot
  const { body } = element.ownerDocument
  for (let node = element, parent; (parent = node.parentElement) && parent !== body; node = parent) {
    if (parent.matches(NATIVE_HOST) || parent === root.fullscreenElement) return parent
    if (node.assignedSlot?.closest(`${NATIVE_HOST},${ARIA_DIALOG}`)) return parent
    if (parent.matches(ARIA_DIALOG)) return panelOf(parent, element, !parent.hasAttribute('tabindex'))
  }
  return root.host ? root : undefined
}

/**
 * Some libraries give the role to a wrapper that takes no focus, and keep focus and presses to a panel within it.
 * The innermost `<div>` that has all of the content is that panel, or lies inside it.
 */
function panelOf(box: HTMLElement, element: Element, isWrapper = false): HTMLElement {
  const filled = [...box.querySelectorAll<HTMLElement>(':scope > :not(:empty)')]
  const inner = filled.find((child) => child !== element && child.contains(element))
  return inner?.localName === 'div' && (isWrapper || filled.length === 1) ? panelOf(inner, element) : box
}
