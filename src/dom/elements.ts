import type { Direction } from '../types.js'

// A server has no `Node` to read these from.
export const ELEMENT_NODE = 1
export const TEXT_NODE = 3

export const windowOf = (node: Node) => node.ownerDocument!.defaultView!

/** A node and everything around it, across shadow roots: the composed path of an event on it. */
export function pathOf(start: Node | null | undefined) {
  const path: EventTarget[] = []
  for (let node = start; node; node = node.parentNode ?? (node as ShadowRoot).host) path.push(node)
  return path
}

/** The elements that one is in, innermost first. */
export const elementsAround = (element: Element) =>
  pathOf(element.parentNode).filter((node): node is HTMLElement => (node as Node).nodeType === ELEMENT_NODE)

/** A path also has documents, shadow roots and the window in it. */
export const matches = (node: EventTarget, selector: string) =>
  !!(node as Partial<Element>).matches?.(selector)

export const isInert = (element: Element | undefined) =>
  pathOf(element).some((node) => matches(node, '[inert]'))

/** jsdom has no `checkVisibility`. */
export function isVisible(element: HTMLElement) {
  if (element.checkVisibility) return element.checkVisibility({ visibilityProperty: true })
  const hidden = (node: EventTarget) =>
    (node as Node).nodeType === ELEMENT_NODE &&
    windowOf(element).getComputedStyle(node as Element).display === 'none'
  return !pathOf(element).some(hidden)
}

export function directionOf(element: Element): Direction {
  const { direction } = windowOf(element).getComputedStyle(element)
  return (direction || element.closest('[dir]')?.getAttribute('dir')) === 'rtl' ? 'rtl' : 'ltr'
}

/** The text that a user would type to find an element: without icons and check marks that are `aria-hidden`. */
export function textOf(node: Node | undefined): string {
  if (node?.nodeType === TEXT_NODE) return node.nodeValue!
  if (node?.nodeType !== ELEMENT_NODE || (node as Element).getAttribute('aria-hidden') === 'true') return ''
  return Array.from(node.childNodes, textOf).join('')
}

export const reveal = (element: Element | undefined) =>
  element?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })

/** The control that a click on this path would be passed on to by a `<label>`. */
export function labelledOn(path: EventTarget[]) {
  const pressable = path.find((node) => matches(node, 'label,a[href],button,input,select,textarea'))
  return (pressable as HTMLLabelElement | undefined)?.control
}

export const isLink = (element: Element) => element.matches('a[href]')

export const isField = (element?: HTMLElement) =>
  element?.isContentEditable || element?.matches?.('textarea,select,input:not([type=checkbox],[type=radio])')
