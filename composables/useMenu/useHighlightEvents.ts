import { onScopeDispose, watch } from 'vue'
import type { HighlightCause } from '../../src/collection/Highlight.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Item } from './Item.js'
import type { MenuContent } from './MenuContent.js'

/** Emits `itemHighlighted` once for each item that ends up highlighted, and once with no item when the scope ends. */
export function useHighlightEvents(content: MenuContent, emit: Emit) {
  let reported: Item | undefined

  function report(item: Item | undefined, { reason, event }: HighlightCause) {
    if (item === reported) return
    reported = item
    emit('itemHighlighted', item?.element, { reason, event, label: item?.label.trim() })
  }

  watch(
    [() => content.current, () => content.list.highlight.current],
    // An item that a virtualiser has not rendered yet is reported once it has an element.
    ([item, key]) => (item || key === undefined) && report(item, content.lastCause),
    { flush: 'post', immediate: true },
  )
  onScopeDispose(() => report(undefined, { reason: 'none' }))
}
