import { matches, pageOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'

const NATIVE_HOST = 'dialog[open],[popover]'
export const ARIA_DIALOG = '[role=dialog],[role=alertdialog]'

/** The elements of our own popups. */
export const ownElements = new WeakSet<Element>()

/** Whether a node is a dialog or popover that is not ours: a native one, or another library's. */
export const isForeignLayer = (node: EventTarget) =>
  matches(node, `${NATIVE_HOST},${ARIA_DIALOG}`) && !ownElements.has(node as Element)

/**
 * Finds the host of a popup that opens from `start`: the dialog, popover, fullscreen element or shadow root that the
 * popup must stay inside. Outside its host, the popup would be covered, inert, unfocusable or unstyled. Elements in
 * `skipped` are not considered.
 */
export function findHost(start: Node, skipped?: WeakSet<Element>): HTMLElement | ShadowRoot | undefined {
  const root = unshadowed(start).getRootNode() as ShadowRoot
  const { body } = pageOf(start)
  for (
    let node = start, parent;
    (parent = unshadowed(node).parentElement) && parent !== body;
    node = parent
  ) {
    if (skipped?.has(parent)) continue
    if (matches(parent, NATIVE_HOST) || parent === root.fullscreenElement) return parent
    if (unshadowed(node as Element).assignedSlot?.closest(`${NATIVE_HOST},${ARIA_DIALOG}`)) return parent
    if (matches(parent, ARIA_DIALOG)) return contentBoxOf(parent, start, !matches(parent, '[tabindex]'))
  }
  return root.host ? root : undefined
}

/**
 * Some libraries put `role="dialog"` on a wrapper that cannot be focused, and allow focus and presses only in a box
 * inside that wrapper. The innermost `<div>` that contains all the content is that box, or is inside it.
 */
function contentBoxOf(box: HTMLElement, start: Node, isWrapper = false): HTMLElement {
  const nonEmpty = [...unshadowed(box).querySelectorAll<HTMLElement>(':scope > :not(:empty)')]
  const inner = nonEmpty.find((child) => child !== start && unshadowed(child).contains(start))
  return inner?.localName === 'div' && (isWrapper || nonEmpty.length === 1) ? contentBoxOf(inner, start) : box
}
