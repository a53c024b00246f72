import { isVisible, pageOf, textOf } from '../dom/elements.js'
import type { Order } from '../navigation/order.js'
import type { Registry } from './Registry.js'

/** Walks the page from one item to the next, so no order is stored and none can go stale. */
export function elementOrder<Key>(
  registry: Registry<Key>,
  getRoot: () => Element | undefined,
  label = (key: Key) => textOf(registry.elementOf(key)),
): Order<Key> {
  return {
    label,
    next(from, step) {
      const root = getRoot()
      if (!root) return
      const walker = pageOf(root).createTreeWalker(root, NodeFilter.SHOW_ELEMENT)
      const advance = () => (step > 0 ? walker.nextNode() : walker.previousNode())
      const start = from === undefined ? undefined : registry.elementOf(from)

      let node: Node | null = null
      if (start) walker.currentNode = start
      else if (step < 0) while (walker.lastChild()) node = walker.currentNode

      for (node ??= advance(); node; node = advance()) {
        const key = registry.keyOf(node)
        if (key !== undefined && isVisible(node as HTMLElement)) return key
      }
    },
  }
}
