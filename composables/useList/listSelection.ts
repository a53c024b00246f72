import { computed } from 'vue'
import type { IndexedItems } from '../../src/collection/indexItems.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import { announce, type Emit } from '../../src/reactivity/emit.js'
import type { ListOptions } from './useList.types.js'

const causeOf = (event: Event) => ({ reason: event.type.startsWith('key') ? 'keyboard' : 'pointer', event })

export function listSelection<Item>(options: ListOptions<Item>, data: IndexedItems<Item>, emit: Emit) {
  const initial = options.defaultSelectedValues ?? []
  const state = new EditableValue<readonly Item[]>(
    options,
    'selectedValues',
    emit,
    initial,
    {},
    'selectionChange',
  )
  const mode = () => options.selectionMode ?? 'single'
  const keys = computed(() => new Set(mode() === 'none' ? [] : state.value.map(data.keyOf)))
  /** Where a Shift range starts and ends, and what was selected apart from the range. */
  let anchor: { key: unknown; end?: unknown; rest: readonly Item[] } | undefined

  function request(items: Item[], event: Event) {
    const isSame = items.length === keys.value.size && items.every((item) => keys.value.has(data.keyOf(item)))
    if (!isSame) state.request(items, causeOf(event))
  }

  const isSelectable = (index: number) => mode() !== 'none' && !data.isDisabled(data.keyAt(index))

  const enabledBetween = (from: number, to: number) =>
    data.items.value.slice(from, to + 1).filter((item) => !data.isDisabled(data.keyOf(item)))

  const union = (a: readonly Item[], b: readonly Item[]) => [
    ...new Map([...a, ...b].map((item) => [data.keyOf(item), item])).values(),
  ]

  /** Selects the item alone. */
  function replace(index: number, event: Event) {
    if (!isSelectable(index)) return
    anchor = { key: data.keyAt(index), end: data.keyAt(index), rest: [] }
    request([data.at(index)], event)
  }

  function toggle(index: number, event: Event) {
    if (!isSelectable(index)) return
    const key = data.keyAt(index)
    const without = (items: readonly Item[]) => items.filter((item) => data.keyOf(item) !== key)
    const added = keys.value.has(key) ? [] : [data.at(index)]
    const edit = (items: readonly Item[]) => [...without(items), ...added]
    anchor = { key, end: key, rest: without(state.latest) }
    state.request(edit(state.latest), causeOf(event), edit)
  }

  /** Selects from the anchor, or from `from` if there is none, to `to`. A shorter range gives items back. */
  function extend(from: number, to: number, event: Event) {
    if (!anchor || data.indexOf(anchor.key) === undefined)
      anchor = { key: data.keyAt(from), rest: state.value }
    anchor.end = data.keyAt(to)
    const start = data.indexOf(anchor.key)!
    const rest = anchor.rest.filter((item) => keys.value.has(data.keyOf(item)))
    request(union(rest, enabledBetween(Math.min(start, to), Math.max(start, to))), event)
  }

  return {
    state,
    keys,
    mode,
    replace,
    extend,

    /** Acts on a click, Enter or Space on the item at `index`, when the highlight was at `from`. */
    press(index: number, event: MouseEvent | KeyboardEvent, from = index) {
      const isEnabled = !data.isDisabled(data.keyAt(index))
      if (isEnabled && !announce(emit, 'itemPress', data.at(index), causeOf(event))) return
      if (mode() !== 'multiple') replace(index, event)
      else if (event.shiftKey) extend(from, index, event)
      else toggle(index, event)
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
