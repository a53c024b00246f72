import { watch } from 'vue'
import { offsetOf } from './scroller.js'
import type { RowLayout } from './RowLayout.js'
import type { VirtualList } from './VirtualList.js'

/** A row in the view, and how far under the top of the view it starts. */
interface Anchor {
  key: unknown
  distance: number
}

/** Keeps the rows in the view where they are when items come or go above them. At the very top, new items show. */
export function useSteadyView(virtual: VirtualList) {
  /** The rows in the view at the last render, with their offsets in the scroller. */
  let seen: { key: unknown; start: number; end: number }[] = []
  let anchors: Anchor[] = []

  function remember() {
    seen = virtual.engine.getVirtualItems().map(({ key, start, end }) => ({ key, start, end }))
  }

  /** This runs before the render, while the scroller still has its old offset. */
  function chooseAnchors() {
    const offset = virtual.scroller.value ? offsetOf(virtual.scroller.value) : 0
    const inView = offset > virtual.margin.value ? seen.filter(({ end }) => end > offset) : []
    anchors = inView.map(({ key, start }) => ({ key, distance: start - offset }))
  }

  function restore(layout: RowLayout) {
    const scroller = virtual.scroller.value
    const anchor = anchors.find(({ key }) => layout.placeOf(key) !== undefined)
    // A new query scrolls its list back to the top.
    if (!scroller || !anchor || offsetOf(scroller) === 0) return
    const top = virtual.spanOf(layout.placeOf(anchor.key)!).start + virtual.margin.value - anchor.distance
    if (Math.abs(top - offsetOf(scroller)) >= 1) scroller.scrollTo({ top, behavior: 'instant' })
  }

  watch(() => virtual.layout, chooseAnchors)
  watch(() => virtual.layout, restore, { flush: 'post' })
  watch(() => virtual.engine.getVirtualItems(), remember, { flush: 'post', immediate: true })
}
