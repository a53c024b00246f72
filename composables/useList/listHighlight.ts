import { computed, shallowReactive, toValue, watch, type Ref } from 'vue'
import { reveal } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { announce, type Emit } from '../../src/reactivity/emit.js'
import type { IndexedItems } from './indexItems.js'
import type { HighlightReason, UseListParameters } from './useList.types.js'

export type ListHighlight = ReturnType<typeof listHighlight>

/** The highlight follows its item by key, and focus and scrolling follow the highlight once it is rendered. */
export function listHighlight<Item>(
  parameters: UseListParameters<Item>,
  data: IndexedItems<Item>,
  elements: Map<unknown, HTMLElement>,
  root: Ref<HTMLElement | undefined>,
  emit: Emit,
) {
  /** One key at most. As a set, it lets each item depend on its own key alone. */
  const keys = shallowReactive(new Set<unknown>())
  const index = computed(() => (keys.size ? data.indexOfKey([...keys][0]) : undefined))
  const element = computed(() => (keys.size ? elements.get([...keys][0]) : undefined))
  const movesFocus = () => toValue(parameters.focusManagement) === 'DOM'
  let hasFocus = false

  function set(to: number | undefined, reason: HighlightReason, event?: Event) {
    if (to === index.value && (to !== undefined || !keys.size)) return true
    const item = to === undefined ? null : data.at(to)
    if (!announce(emit, 'highlightChange', item, { reason, event, index: to ?? -1 })) return false

    for (const key of keys) keys.delete(key)
    if (to !== undefined) keys.add(data.keyAt(to))
    if (reason === 'keyboard') reveal(element.value)
    if (reason !== 'none' && movesFocus()) focus(element.value, reason === 'pointer')
    return true
  }

  // When the highlighted item goes, the one that takes its place takes the highlight.
  watch(index, (now, before) => {
    const count = data.items.value.length
    if (now === undefined && keys.size) set(count ? Math.min(before ?? 0, count - 1) : undefined, 'none')
  })

  // An item that is removed, moved or scrolled out by a virtualiser takes focus with it.
  watch([element, index], () => (hasFocus = !!root.value?.contains(focusedNear(root.value) ?? null)), {
    flush: 'sync',
  })
  watch(
    [element, index],
    () => {
      if (hasFocus && movesFocus()) focus(element.value ?? root.value)
    },
    { flush: 'post' },
  )

  return { keys, index, element, movesFocus, set }
}
