import { unshadowed } from './unshadowed.js'

// Two copies of the library on one page must not count alike.
const prefix = /* @__PURE__ */ Math.random().toString(36).slice(2, 6)
let count = 0

export const createId = () => `plinth-${prefix}-${count++}`

/** Ids are given to live elements on demand, so they cannot clash between apps or differ from the server's. */
export const ensureId = (element: Element | undefined) => element && (unshadowed(element).id ||= createId())
