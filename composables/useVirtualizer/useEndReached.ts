import { watch } from 'vue'
import type { VirtualList } from './VirtualList.js'

/** Calls `onReached` when the last row is in or near the view, and again only after the end has changed. */
export function useEndReached(virtual: VirtualList, onReached: () => void) {
  let reported: { count: number; key: unknown } | undefined
  watch(
    () => [virtual.layout, !!virtual.scroller.value && virtual.placesInView.at(-1)] as const,
    ([{ keys }, last]) => {
      const end = { count: keys.length, key: keys.at(-1) }
      if (reported?.count !== end.count || reported.key !== end.key) reported = undefined
      if (last !== end.count - 1 || reported) return
      reported = end
      onReached()
    },
    { flush: 'post' },
  )
}
