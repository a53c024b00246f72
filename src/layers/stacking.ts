import { onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle } from '../dom/write.js'
import { raiseInPlace } from './topLayer.js'

const levelOf = (element: Element) => parseInt(windowOf(element).getComputedStyle(element).zIndex) || 0

const follows = (element: Element, other: Element) =>
  !!(unshadowed(other).compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)

/**
 * Keeps `elements` above `others`, and each above the one before it, until the scope ends. The order of teleports
 * is that of mounting, and a `z-index` knows of no order. Nothing is written where they are in order already.
 * Only what must goes to the top layer, where it would cover the popups that other libraries add to the body.
 */
export function useStacking(elements: HTMLElement[], others: HTMLElement[], needsTopLayer = false) {
  const isRaised = needsTopLayer || others.some((other) => unshadowed(other).popover)
  const beneath = [...others]

  for (const element of elements) {
    const rivals = beneath.filter((other) => !unshadowed(other).contains(element))
    const level = Math.max(...rivals.map((other) => levelOf(other) + Number(follows(other, element))))
    if (isRaised) onScopeDispose(raiseInPlace(element))
    else if (level > levelOf(element)) onScopeDispose(overrideStyle(element, { 'z-index': `${level}` }))
    beneath.push(element)
  }
}
