import type { Props } from '../types.js'
import { unshadowed } from './unshadowed.js'

/** Sets or removes attributes. Unchanged ones are skipped, because every write may restyle all descendants. */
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

/** Sets inline styles with `!important`, and returns a function that restores the previous ones. */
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

/** Makes the browser discard an element's layout box, which also cancels its running animations. */
export function dropBox(element: HTMLElement) {
  const restore = overrideStyle(element, { display: 'none' })
  unshadowed(element).getBoundingClientRect()
  restore()
}
