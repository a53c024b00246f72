/** Sorts nodes as they come in the page. */
export const byDocumentOrder = (a: Node, b: Node) =>
  a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
