import { shallowRef, triggerRef } from 'vue'
import { directionOf, pageOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

const changes = /* @__PURE__ */ shallowRef()
let observer: MutationObserver | undefined

/** An element's text direction. A render that calls this runs again when a `dir` attribute in the document changes. */
export function trackDirection(element: Element) {
  void changes.value
  observer ??= new MutationObserver(() => triggerRef(changes))
  for (const root of new Set([unshadowed(element).getRootNode(), pageOf(element)]))
    observer.observe(root, { attributeFilter: ['dir'], subtree: true })
  return directionOf(element)
}
