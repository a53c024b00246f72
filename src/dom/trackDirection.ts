import { shallowRef, triggerRef } from 'vue'
import { directionOf } from './elements.js'

const changes = /* @__PURE__ */ shallowRef()
let observer: MutationObserver | undefined

/** An element's direction, for a render that must follow when a `dir` attribute in its page changes. */
export function trackDirection(element: Element) {
  void changes.value
  observer ??= new MutationObserver(() => triggerRef(changes))
  for (const root of new Set([element.getRootNode(), element.ownerDocument]))
    observer.observe(root, { attributeFilter: ['dir'], subtree: true })
  return directionOf(element)
}
