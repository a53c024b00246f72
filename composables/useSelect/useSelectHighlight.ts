import { onScopeDispose, watch } from 'vue'
import { focusedNear } from '../../src/dom/focus.js'
import { isEqual } from '../../src/picker/itemText.js'
import { keyOf } from '../../src/picker/OptionList.js'
import { during } from '../../src/reactivity/effects.js'
import type { SelectModel } from './SelectModel.js'

/** Starts at the chosen item, and stays on a value when the items are replaced. */
export function useSelectHighlight(select: SelectModel) {
  const { popup, list } = select
  const { collection, registry } = list
  /** What has the highlight, or is to have it once its item is there. */
  let wanted: { value: unknown } | undefined
  let isEntering = true

  function enter() {
    const entry = popup.view.cause?.entry
    const edge =
      entry === 'first' || entry === 'last' ? list.firstEnabled(entry === 'last' ? -1 : 1) : undefined
    isEntering = !list.elements.length
    collection.moveTo(select.selectedKey ?? edge, { reason: 'none' })
  }

  function follow() {
    if (isEntering) return enter()
    // A list that is empty for a moment keeps its highlight for the items that are coming.
    if (collection.current === undefined || !registry.size) return
    if (collection.element) return focusedNear(collection.element) === list.element && select.focusList()
    const again = list.values.find((value) => isEqual(select.options, value, wanted?.value ?? null))
    collection.moveTo(again === undefined ? undefined : keyOf(again), { reason: 'none' })
  }

  during(() => list.element && popup.view.cause, enter)
  watch(
    () => list.highlighted,
    (option) => (wanted = option ?? wanted),
    { flush: 'sync' },
  )
  watch(() => [registry.track()], follow, { flush: 'post' })
  onScopeDispose(() => collection.endWord())
}
