import { unshadowed } from './unshadowed.js'

/** Sorts nodes as they come in the page. */
export const byDocumentOrder = (a: Node, b: Node) =>
  unshadowed(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
