import { isVisible } from '../dom/elements.js'
import type { Sequence } from './sequence.js'

interface Rendered {
  readonly element?: HTMLElement
  readonly label: string
}

/** Walks the page from one item to the next, so no order is stored and none can go stale. */
export function elementSequence<Item extends Rendered>(
  getRoot: () => Element | undefined,
  itemOf: (element: Element) => Item | undefined,
): Sequence<Item> {
  return {
    label: (item) => item.label,
    next(from, step) {
      const root = getRoot()
      if (!root) return
      const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_ELEMENT)
      const advance = () => (step > 0 ? walker.nextNode() : walker.previousNode())

      let node: Node | null = null
      if (from?.element) walker.currentNode = from.element
      else if (step < 0) while (walker.lastChild()) node = walker.currentNode

      for (node ??= advance(); node; node = advance()) {
        const item = itemOf(node as Element)
        if (item && isVisible(node as HTMLElement)) return item
      }
    },
  }
}
