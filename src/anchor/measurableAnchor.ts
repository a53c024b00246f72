import type { ReferenceElement, VirtualElement } from '@floating-ui/vue'
import { matches, pathOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'

/** The members that Floating UI reads of each element on its way up the page. */
const WALKED = ['parentNode', 'assignedSlot', 'nodeName', 'ownerDocument'] as const

/** The outermost `<form>` at or around an element whose controls hide one of those. Floating UI would throw or loop there. */
export const findBlockingForm = (element: Element | undefined) =>
  (pathOf(element) as Element[]).findLast(
    (node) => matches(node, 'form') && WALKED.some((name) => node[name] !== unshadowed(node)[name]),
  )

export const elementOf = (anchor: ReferenceElement) =>
  'nodeType' in anchor ? anchor : (anchor as VirtualElement).contextElement

/** An anchor as it is, or in such a form, a virtual one from which Floating UI starts its walk outside the form. */
export function measurableAnchor(anchor: ReferenceElement): ReferenceElement {
  const form = findBlockingForm(elementOf(anchor))
  if (!form) return anchor
  return {
    contextElement: unshadowed(form).parentElement ?? undefined,
    getBoundingClientRect: () => anchor.getBoundingClientRect(),
  }
}
