import type { Direction } from '../types.js'
import { unshadowed } from './unshadowed.js'

// A server has no `Node` to read these from.
export const ELEMENT_NODE = 1
export const TEXT_NODE = 3

export const pageOf = (node: Node) => unshadowed(node).ownerDocument!

export const windowOf = (node: Node) => pageOf(node).defaultView!

export const styleOf = (element: Element) => windowOf(element).getComputedStyle(element)

export const isConnected = (node: Node) => unshadowed(node).isConnected

/** A node and its ancestors, across shadow roots, like the composed path of an event on that node. */
export function pathOf(start: Node | null | undefined) {
  const path: EventTarget[] = []
  for (let node = start; node; node = unshadowed(node).parentNode ?? unshadowed(node as ShadowRoot).host)
    path.push(node)
  return path
}

export const isElement = (node: EventTarget | null | undefined): node is HTMLElement =>
  unshadowed(node as Node | undefined)?.nodeType === ELEMENT_NODE

/** An element's ancestor elements, innermost first. */
export const elementsAround = (element: Element) => pathOf(unshadowed(element).parentNode).filter(isElement)

/** `Element.matches` for any entry of an event path, which also has documents, shadow roots and the window. */
export const matches = (node: EventTarget, selector: string) =>
  !!(unshadowed(node) as Partial<Element>).matches?.(selector)

const soonInert = new Set<Element[]>()

/** Records elements whose `inert` attribute is delayed. Returns a function that undoes this. */
export function treatAsInert(elements: Element[]) {
  soonInert.add(elements)
  return () => soonInert.delete(elements)
}

/** Whether an element must not get focus, although the browser would still allow it. */
export const isSoonInert = (element: Element | undefined) =>
  [...soonInert].some((elements) => pathOf(element).some((node) => elements.includes(node as Element)))

export const isInert = (element: Element | undefined) =>
  pathOf(element).some((node) => matches(node, '[inert]')) || isSoonInert(element)

/** Whether an element is displayed and visible. The fallback is for jsdom, which has no `checkVisibility`. */
export function isVisible(element: HTMLElement) {
  const answer = unshadowed(element).checkVisibility?.({ visibilityProperty: true })
  if (answer !== undefined) return answer
  const hidden = (node: EventTarget) =>
    isElement(node) && windowOf(element).getComputedStyle(node).display === 'none'
  return !pathOf(element).some(hidden)
}

export function directionOf(element: Element): Direction {
  const { direction } = windowOf(element).getComputedStyle(element)
  const getMarked = () => unshadowed(element).closest('[dir]')
  return (direction || unshadowed(getMarked())?.getAttribute('dir')) === 'rtl' ? 'rtl' : 'ltr'
}

/** The text that a user would type to find an element: without icons and check marks that are `aria-hidden`. */
export function textOf(node: Node | undefined, isLeftOut?: (element: Element) => boolean): string {
  if (node?.nodeType === TEXT_NODE) return node.nodeValue!
  if (!isElement(node) || matches(node, '[aria-hidden=true]') || isLeftOut?.(node)) return ''
  return Array.from(unshadowed(node).childNodes, (child) => textOf(child, isLeftOut)).join('')
}

export const reveal = (element: Element | undefined) =>
  unshadowed(element)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })

/** The control that a `<label>` on this path would forward a click to. */
export function labelledControlOn(path: EventTarget[]) {
  const pressable = path.find((node) => matches(node, 'label,a[href],button,input,select,textarea'))
  return (pressable as HTMLLabelElement | undefined)?.control
}

export const isLink = (element: Element) => matches(element, 'a[href]')

export const isField = (element?: HTMLElement) =>
  unshadowed(element)?.isContentEditable ||
  unshadowed(element)?.matches?.('textarea,select,input:not([type=checkbox],[type=radio])')
