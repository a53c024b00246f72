import { toRaw } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import type { RefTarget } from '../../src/types.js'

const keys = new WeakMap<Element, unknown>()

/** Keeps `elements` pointing from `key` to its element, also when Vue reuses one element for another item. */
export function elementRef(elements: Map<unknown, HTMLElement>, key: unknown) {
  let rendered: HTMLElement | undefined

  return (target: RefTarget) => {
    const element = toElement(target)
    rendered = element ?? rendered
    if (!rendered) return

    const previous = keys.get(rendered)
    if ((!element || previous !== key) && toRaw(elements).get(previous) === rendered)
      elements.delete(previous)
    if (element && (previous !== key || !toRaw(elements).has(key))) {
      keys.set(element, key)
      elements.set(key, element)
    }
  }
}
