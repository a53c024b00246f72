import { onScopeDispose } from 'vue'
import { styleOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle } from '../dom/write.js'
import { raiseInPlace } from './topLayer.js'

const zIndexOf = (element: Element) => parseInt(styleOf(element).zIndex) || 0

const follows = (element: Element, other: Element) =>
  !!(unshadowed(other).compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)

/**
 * Keeps `elements` above `others`, and each element above the previous one, until the scope ends. This is needed
 * because teleports are in mounting order, not opening order, and a fixed `z-index` ignores both. No style is written
 * if the order is already right. The top layer is used only when necessary, because elements there would cover the
 * popups that other libraries add to the body.
 */
export function useStacking(elements: HTMLElement[], others: HTMLElement[], needsTopLayer = false) {
  const isRaised = needsTopLayer || others.some((other) => unshadowed(other).popover)
  const beneath = [...others]

  for (const element of elements) {
    const overlapping = beneath.filter((other) => !unshadowed(other).contains(element))
    const zIndex = Math.max(...overlapping.map((other) => zIndexOf(other) + Number(follows(other, element))))
    if (isRaised) onScopeDispose(raiseInPlace(element))
    else if (zIndex > zIndexOf(element)) onScopeDispose(overrideStyle(element, { 'z-index': `${zIndex}` }))
    beneath.push(element)
  }
}
