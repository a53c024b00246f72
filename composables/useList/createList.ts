import { computed, shallowReactive, shallowRef, type InjectionKey } from 'vue'
import { textOf } from '../../src/dom/elements.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { indexItems } from './indexItems.js'
import { itemIds } from './itemIds.js'
import { listHighlight } from './listHighlight.js'
import { listSelection } from './listSelection.js'
import type { ListItemState, UseListParameters } from './useList.types.js'

export type List<Item> = ReturnType<typeof createList<Item>>

export const LIST: InjectionKey<List<unknown>> = Symbol()

export function createList<Item>(parameters: UseListParameters<Item>) {
  const emit = emitTo(parameters)
  const root = shallowRef<HTMLElement>()
  /** The items that are rendered, by key. */
  const elements = shallowReactive(new Map<unknown, HTMLElement>())
  const data = indexItems(parameters, 'useList', (key) => textOf(elements.get(key)) || undefined)
  const selection = listSelection(parameters, data, emit)
  const highlight = listHighlight(parameters, data, elements, root, emit)

  /** Where the highlight lands when the list takes focus: on the first selected item, or the first of all. */
  const entry = computed(() => {
    let first = Infinity
    for (const key of selection.keys.value) first = Math.min(first, data.indexOfKey(key) ?? Infinity)
    return first < Infinity ? first : data.sequence.next(undefined, 1)
  })

  function stateOf(item: Item): ListItemState {
    const key = data.keyOf(item)
    const index = data.indexOfKey(key)
    return {
      highlighted: highlight.keys.has(key),
      selected: selection.keys.value.has(key),
      disabled: data.isDisabledAt(index),
      index: index ?? -1,
    }
  }

  /** With DOM focus, the key of the item that Tab lands on. */
  const tabStop = computed(() => {
    const index = highlight.index.value ?? entry.value
    return index === undefined ? undefined : data.keyAt(index)
  })
  const hasNoHighlight = computed(() => !highlight.keys.size)
  const isTabStop = (key: unknown) =>
    highlight.movesFocus() && (highlight.keys.has(key) || (hasNoHighlight.value && tabStop.value === key))

  return {
    parameters,
    root,
    elements,
    data,
    selection,
    highlight,
    entry,
    tabStop,
    isTabStop,
    stateOf,
    idOf: itemIds(),
  }
}
