import { watch } from 'vue'
import { useFollowingFocus } from '../../src/collection/rovingFocus.js'
import { useHighlightHeir } from '../../src/collection/useHighlightHeir.js'
import type { ListModel } from './ListModel.js'

/** Keeps the highlight, and focus with it, in the right place when the app changes the items or the selection. */
export function useListHighlight<Item>(model: ListModel<Item>) {
  const { root, data, selection, index } = model
  const { highlight } = model.list
  const moveTo = (key: unknown) => highlight.request(key, { reason: 'none' })

  useHighlightHeir(model.list, (at) => data.keyAt(at))
  // A list with a new root element starts again from its selection.
  watch(root, (_, before) => before && moveTo(undefined), { flush: 'sync' })
  // The highlight follows a single selection that changes while the list has no focus.
  watch(
    () => (model.mode === 'single' ? [...selection.keys][0] : undefined),
    (key) => {
      const isStale = index.value !== undefined && data.indexOf(key) !== undefined && !model.hasFocus
      if (isStale) moveTo(key)
    },
    { flush: 'sync' },
  )
  useFollowingFocus({
    getRoot: () => root.value,
    getElement: () => model.highlightedElement.value,
    getPosition: () => index.value,
    isEnabled: () => model.hasRovingFocus,
  })
}
