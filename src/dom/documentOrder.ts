import { unshadowed } from './unshadowed.js'

/** A comparator that sorts nodes in document order. */
export const byDocumentOrder = (a: Node, b: Node) =>
  unshadowed(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
