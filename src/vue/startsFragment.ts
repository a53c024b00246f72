import { TEXT_NODE } from '../dom/elements.js'

/** Whether a node is the marker that Vue puts before a fragment: empty text, or a `[` comment in server-rendered HTML. */
export const startsFragment = (node: Node) => node.nodeValue === (node.nodeType === TEXT_NODE ? '' : '[')
