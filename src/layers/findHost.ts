import { matches, pageOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'

const NATIVE_HOST = 'dialog[open],[popover]'
export const ARIA_DIALOG = '[role=dialog],[role=alertdialog]'

/** The elements of our own popups. */
export const ownElements = new WeakSet<Element>()

/** Whether a node is a dialog or popover of the page's own, or of another library. */
export const isForeignLayer = (node: EventTarget) =>
  matches(node, `${NATIVE_HOST},${ARIA_DIALOG}`) && !ownElements.has(node as Element)

/**
 * What a popup for `start` must stay inside, because outside it would be covered, inert, unfocusable or unstyled.
 * The search goes past the elements in `passed`.
 */
export function findHost(start: Node, passed?: WeakSet<Element>): HTMLElement | ShadowRoot | undefined {
  const root = unshadowed(start).getRootNode() as ShadowRoot
  const { body } = pageOf(start)
  for (
    let node = start, parent;
    (parent = unshadowed(node).parentElement) && parent !== body;
    node = parent
  ) {
    if (passed?.has(parent)) continue
    if (matches(parent, NATIVE_HOST) || parent === root.fullscreenElement) return parent
    if (unshadowed(node as Element).assignedSlot?.closest(`${NATIVE_HOST},${ARIA_DIALOG}`)) return parent
    if (matches(parent, ARIA_DIALOG)) return panelOf(parent, start, !matches(parent, '[tabindex]'))
  }
  return root.host ? root : undefined
}

/**
 * Some libraries give the role to a wrapper that takes no focus, and keep focus and presses to a panel within it.
 * The innermost `<div>` that has all of the content is that panel, or lies inside it.
 */
function panelOf(box: HTMLElement, start: Node, isWrapper = false): HTMLElement {
  const filled = [...unshadowed(box).querySelectorAll<HTMLElement>(':scope > :not(:empty)')]
  const inner = filled.find((child) => child !== start && unshadowed(child).contains(start))
  return inner?.localName === 'div' && (isWrapper || filled.length === 1) ? panelOf(inner, start) : box
}
