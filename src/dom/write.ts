import type { Props } from '../types.js'
import { unshadowed } from './unshadowed.js'

/** Writes only what differs: every write may restyle all that lies below the element. */
export function writeAttributes(target: Element | undefined, attributes: Props) {
  const element = unshadowed(target)
  if (!element) return
  for (const name in attributes) {
    const value = attributes[name]
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`)
  }
}

export function writeStyle(element: HTMLElement, properties: Record<string, string>) {
  const { style } = unshadowed(element)
  for (const [name, value] of Object.entries(properties)) {
    if (style.getPropertyValue(name) !== value) style.setProperty(name, value)
  }
}

export const pixels = (length: number | undefined) => (length === undefined ? '' : `${length}px`)

/** Sets inline styles, and returns the function that puts back what was there. */
export function overrideStyle(element: HTMLElement, properties: Record<string, string>) {
  const { style } = unshadowed(element)
  const before = Object.keys(properties).map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  )
  for (const [name] of before) style.setProperty(name, properties[name]!, 'important')
  return () => {
    for (const property of before) style.setProperty(...property)
    if (unshadowed(element).getAttribute('style') === '') unshadowed(element).removeAttribute('style')
  }
}

/** Makes the browser throw away an element's box, and with that its running animations. */
export function dropBox(element: HTMLElement) {
  const restore = overrideStyle(element, { display: 'none' })
  unshadowed(element).getBoundingClientRect()
  restore()
}
