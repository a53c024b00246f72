import { computed, toValue } from 'vue'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { IndexedItems } from './indexItems.js'
import type { UseListParameters } from './useList.types.js'

export type ListSelection<Item> = ReturnType<typeof listSelection<Item>>

export function listSelection<Item>(
  parameters: UseListParameters<Item>,
  data: IndexedItems<Item>,
  emit: Emit,
) {
  const initial = toValue(parameters.defaultSelectedValues) ?? []
  const state = new Controlled<readonly Item[]>(
    parameters,
    'selectedValues',
    emit,
    initial,
    'selectionChange',
  )
  const mode = () => toValue(parameters.selectionMode) ?? 'single'
  const keys = computed(() => new Set(mode() === 'none' ? [] : state.value.map(data.keyOf)))
  /** Where a Shift range starts and ends, and what was selected apart from the range. */
  let anchor: { key: unknown; end?: unknown; rest: readonly Item[] } | undefined

  function request(items: Item[], event: Event) {
    const isSame = items.length === keys.value.size && items.every((item) => keys.value.has(data.keyOf(item)))
    if (!isSame) state.request(items, event.type.startsWith('key') ? 'keyboard' : 'pointer', event)
  }

  const enabledBetween = (from: number, to: number) =>
    data.items.value.slice(from, to + 1).filter((_, offset) => !data.isDisabledAt(from + offset))

  const union = (a: readonly Item[], b: readonly Item[]) => [
    ...new Map([...a, ...b].map((item) => [data.keyOf(item), item])).values(),
  ]

  return {
    state,
    keys,
    mode,

    /** Selects the item, or in a multiple selection toggles it. */
    pick(index: number, event: Event) {
      if (mode() === 'none' || data.isDisabledAt(index)) return
      if (mode() === 'single') return request([data.at(index)], event)

      const key = data.keyAt(index)
      const rest = state.value.filter((item) => data.keyOf(item) !== key)
      anchor = { key, end: key, rest }
      request(keys.value.has(key) ? rest : [...rest, data.at(index)], event)
    },

    /** Selects from the anchor, or from `from` if there is none, to `to`. A shorter range gives items back. */
    extend(from: number, to: number, event: Event) {
      if (!anchor || data.indexOfKey(anchor.key) === undefined)
        anchor = { key: data.keyAt(from), rest: state.value }
      anchor.end = data.keyAt(to)
      const start = data.indexOfKey(anchor.key)!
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
