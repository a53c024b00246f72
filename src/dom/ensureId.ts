import { unshadowed } from './unshadowed.js'

// A random prefix, so that two copies of the library on one page do not create the same ids.
const prefix = /* @__PURE__ */ Math.random().toString(36).slice(2, 6)
let count = 0

export const createId = () => `plinth-${prefix}-${count++}`

/**
 * Returns an element's id, and first gives it one if it has none. This happens only in the browser, so it cannot cause
 * a hydration mismatch.
 */
export const ensureId = (element: Element | undefined) => element && (unshadowed(element).id ||= createId())
