import { watch } from 'vue'
import { isElement } from '../../src/dom/elements.js'
import type { Mounting } from '../../src/reactivity/Mounting.js'
import { findScroller, marginIn, offsetOf } from './scroller.js'
import type { VirtualList } from './VirtualList.js'

/** Finds what scrolls the rows, and where in it they start. */
export function useScroller(virtual: VirtualList, mounting: Mounting) {
  function follow() {
    const root = virtual.root.value
    if (!root?.isConnected) return
    const known = virtual.scroller.value
    const scroller = isElement(known) && known.contains(root) ? known : findScroller(root)
    // The engine scrolls a new scroller to the offset that it has. The page, for one, must stay where it is.
    if (scroller !== known) virtual.engine.scrollOffset = offsetOf(scroller)
    virtual.scroller.value = scroller
    if (root.offsetParent) virtual.margin.value = marginIn(scroller, root)
  }

  mounting.after(follow)
  watch([virtual.root, virtual.places], follow, { flush: 'post' })
}
