import { computed } from 'vue'
import type { IndexedItems } from '../../src/collection/indexItems.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { ListOptions } from './useList.types.js'

export function listSelection<Item>(options: ListOptions<Item>, data: IndexedItems<Item>, emit: Emit) {
  const initial = options.defaultSelectedValues ?? []
  const state = new Controlled<readonly Item[]>(options, 'selectedValues', emit, initial, 'selectionChange')
  const mode = () => options.selectionMode ?? 'single'
  const keys = computed(() => new Set(mode() === 'none' ? [] : state.value.map(data.keyOf)))
  /** Where a Shift range starts and ends, and what was selected apart from the range. */
  let anchor: { key: unknown; end?: unknown; rest: readonly Item[] } | undefined

  function request(items: Item[], event: Event) {
    const isSame = items.length === keys.value.size && items.every((item) => keys.value.has(data.keyOf(item)))
    if (!isSame)
      state.request(items, { reason: event.type.startsWith('key') ? 'keyboard' : 'pointer', event })
  }

  const enabledBetween = (from: number, to: number) =>
    data.items.value.slice(from, to + 1).filter((item) => !data.isDisabled(data.keyOf(item)))

  const union = (a: readonly Item[], b: readonly Item[]) => [
    ...new Map([...a, ...b].map((item) => [data.keyOf(item), item])).values(),
  ]

  return {
    state,
    keys,
    mode,

    /** Selects the item, or in a multiple selection toggles it. */
    pick(index: number, event: Event) {
      if (mode() === 'none' || data.isDisabled(data.keyAt(index))) return
      if (mode() === 'single') return request([data.at(index)], event)

      const key = data.keyAt(index)
      const rest = state.value.filter((item) => data.keyOf(item) !== key)
      anchor = { key, end: key, rest }
      request(keys.value.has(key) ? rest : [...rest, data.at(index)], event)
    },

    /** Selects from the anchor, or from `from` if there is none, to `to`. A shorter range gives items back. */
    extend(from: number, to: number, event: Event) {
      if (!anchor || data.indexOf(anchor.key) === undefined)
        anchor = { key: data.keyAt(from), rest: state.value }
      anchor.end = data.keyAt(to)
      const start = data.indexOf(anchor.key)!
      const rest = anchor.rest.filter((item) => keys.value.has(data.keyOf(item)))
      request(union(rest, enabledBetween(Math.min(start, to), Math.max(start, to))), event)
    },

    /** Shift with an arrow carries on the last range only from where that range ended. */
    resumeAt(index: number) {
      if (anchor?.end !== data.keyAt(index)) anchor = undefined
    },

    selectAll(event: Event) {
      request(union(state.value, enabledBetween(0, data.items.value.length)), event)
    },
  }
}
