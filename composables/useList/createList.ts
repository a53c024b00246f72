import { computed, shallowRef, watch, type InjectionKey } from 'vue'
import { Collection } from '../../src/collection/Collection.js'
import { indexItems, type ItemData } from '../../src/collection/indexItems.js'
import { Registry } from '../../src/collection/Registry.js'
import { useFollowingFocus, useTabStop } from '../../src/collection/rovingFocus.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { useActiveDescendant } from '../../src/collection/virtualFocus.js'
import { directionOf, isInert, textOf } from '../../src/dom/elements.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { announce, type Emit } from '../../src/reactivity/emit.js'
import { itemIds } from '../../src/collection/itemIds.js'
import { listSelection } from './listSelection.js'
import type { ListItemState, ListOptions } from './useList.types.js'

export type List<Item> = ReturnType<typeof createList<Item>>

export const LIST: InjectionKey<List<unknown>> = Symbol()

/** A list's behaviours: a collection over data, a selection, and either roving or virtual focus. */
export function createList<Item>(given: ItemData<Item>, options: ListOptions<Item>, emit: Emit) {
  const root = shallowRef<HTMLElement>()
  const registry = new Registry<unknown>()
  const elementOf = (key: unknown) => registry.track().elementOf(key)
  const data = indexItems(given, 'useList', (key) => textOf(elementOf(key)) || undefined)
  const selection = listSelection(options, data, emit)
  const hasFocus = () => hasFocusWithin(root.value)
  const hasRovingFocus = () => options.focusManagement === 'DOM'

  const collection: Collection<unknown> = new Collection({
    order: data.order,
    typeahead: new Typeahead(),
    elementOf,
    getNavigation: () => ({
      orientation: options.orientation ?? 'vertical',
      dir: options.dir ?? (root.value ? directionOf(root.value) : 'ltr'),
      loop: !!options.loop,
      pageSize: options.pageSize,
    }),
    allows(key, cause) {
      const index = data.indexOf(key) ?? -1
      return announce(emit, 'highlightChange', index < 0 ? null : data.at(index), { ...cause, index })
    },
    moveFocus({ reason, event }) {
      // Neither hovering nor code may take focus from elsewhere in the page.
      const isAsked = !!event && event.type !== 'pointermove'
      if (hasRovingFocus() && (isAsked || hasFocus())) focus(collection.element, reason === 'pointer')
    },
  })
  const index = computed(() => data.indexOf(collection.current))
  const element = computed(() => collection.element)

  /** Where the highlight lands when the list takes focus: on the first selected item, or the first of all. */
  const entry = computed(() => {
    let first = Infinity
    for (const key of selection.keys.value) first = Math.min(first, data.indexOf(key) ?? Infinity)
    return first < Infinity ? data.keyAt(first) : collection.first
  })
  const tabStop = useTabStop(collection, () => entry.value)
  const activeId = useActiveDescendant(() => (hasRovingFocus() ? undefined : element.value))

  // When the highlighted item goes, the one that takes its place takes the highlight.
  watch(index, (now, before = 0) => {
    if (now !== undefined || collection.current === undefined) return
    const last = data.items.value.length - 1
    collection.request(last < 0 ? undefined : data.keyAt(Math.min(before, last)), { reason: 'none' })
  })
  // A list that is rendered anew starts from its selection.
  watch(root, (_, before) => before && collection.request(undefined, { reason: 'none' }), { flush: 'sync' })
  // The highlight also follows a single selection that is changed from outside.
  watch(
    () => (selection.mode() === 'single' ? [...selection.keys.value][0] : undefined),
    (key) => {
      const isStale = index.value !== undefined && data.indexOf(key) !== undefined && !hasFocus()
      if (isStale) collection.request(key, { reason: 'none' })
    },
    { flush: 'sync' },
  )
  useFollowingFocus({
    getRoot: () => root.value,
    getElement: () => element.value,
    getPosition: () => index.value,
    isEnabled: hasRovingFocus,
  })

  function stateOf(item: Item): ListItemState {
    const key = data.keyOf(item)
    return {
      highlighted: collection.isHighlighted(key),
      selected: selection.keys.value.has(key),
      disabled: data.isDisabled(key),
      index: data.indexOf(key) ?? -1,
    }
  }

  return {
    options,
    root,
    registry,
    data,
    selection,
    collection,
    index,
    entry,
    activeId,
    hasFocus,
    hasRovingFocus,
    stateOf,
    idOf: itemIds(),
    isTabStop: (item: Item) => hasRovingFocus() && tabStop.isOn(data.keyOf(item)),
    /** Whether Tab lands on an item. If that is not rendered, or is inert, the root stands in. */
    hasItemTabStop: computed(() => {
      const stop = hasRovingFocus() && elementOf(tabStop.key.value)
      return !!stop && isInert(stop) === isInert(root.value)
    }),
  }
}
