import { watch } from 'vue'
import type { ItemList } from './ItemList.js'

/** In a list with data: when the highlighted item is removed, the item that takes its index takes the highlight. */
export function useHighlightHeir(list: ItemList, keyAt: (index: number) => unknown) {
  const { highlight } = list
  watch(
    () => (highlight.current === undefined ? undefined : list.data?.indexOf(highlight.current)),
    (now, before = 0) => {
      if (now !== undefined || highlight.current === undefined) return
      const last = (list.data?.items.length ?? 0) - 1
      highlight.request(last < 0 ? undefined : keyAt(Math.min(before, last)), { reason: 'none' })
    },
  )
}
