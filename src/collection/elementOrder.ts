import { isVisible, pageOf } from '../dom/elements.js'
import type { Order } from '../navigation/order.js'
import type { Registry } from './Registry.js'

/** The order of the visible items in the page. Each step walks the DOM, so no stored order can go stale. */
export function elementOrder<Key>(registry: Registry<Key>, getRoot: () => Element | undefined): Order<Key> {
  return {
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
