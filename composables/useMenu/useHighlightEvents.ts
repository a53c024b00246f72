import { onScopeDispose, watch } from 'vue'
import type { HighlightCause } from '../../src/collection/Collection.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Item } from './Item.js'
import type { MenuItems } from './MenuItems.js'

/** Emits `itemHighlighted` once for each item that ends up highlighted, and for none at the end of the scope. */
export function useHighlightEvents(items: MenuItems, emit: Emit) {
  let reported: Item | undefined

  function report(item: Item | undefined, { reason, event }: HighlightCause) {
    if (item === reported) return
    reported = item
    emit('itemHighlighted', item?.element, { reason, event, label: item?.label.trim() })
  }

  watch(
    [() => items.current, () => items.collection.current],
    // An item that a virtualiser has yet to render is reported when it has an element.
    ([item, key]) => (item || key === undefined) && report(item, items.lastCause),
    { flush: 'post', immediate: true },
  )
  onScopeDispose(() => report(undefined, { reason: 'none' }))
}
