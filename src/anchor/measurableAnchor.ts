import type { ReferenceElement, VirtualElement } from '@floating-ui/vue'
import { matches, pathOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'

/** The members that Floating UI reads from each ancestor of an element. */
const WALKED = ['parentNode', 'assignedSlot', 'nodeName', 'ownerDocument'] as const

/**
 * Finds the outermost `<form>` at or around an element that has a control named after one of those members. The control
 * hides the member, which would make Floating UI throw or loop forever.
 */
export const findBlockingForm = (element: Element | undefined) =>
  (pathOf(element) as Element[]).findLast(
    (node) => matches(node, 'form') && WALKED.some((name) => node[name] !== unshadowed(node)[name]),
  )

export const elementOf = (anchor: ReferenceElement) =>
  'nodeType' in anchor ? anchor : (anchor as VirtualElement).contextElement

/**
 * Returns the anchor itself, unless it is in such a form. Then it returns a virtual anchor whose context element is
 * outside the form.
 */
export function measurableAnchor(anchor: ReferenceElement): ReferenceElement {
  const form = findBlockingForm(elementOf(anchor))
  if (!form) return anchor
  return {
    contextElement: unshadowed(form).parentElement ?? undefined,
    getBoundingClientRect: () => anchor.getBoundingClientRect(),
  }
}
