import { watch } from 'vue'
import { hasFocusWithin } from '../../src/dom/focus.js'
import type { TreeModel } from './TreeModel.js'
import type { TreeRow } from './useTree.types.js'

/** Keeps the highlight, which is the tab stop, on a row that shows. */
export function useTreeHighlight(tree: TreeModel) {
  const { rows, selection } = tree
  const { highlight } = tree.list

  /** The row that still shows, of those that stood nearest to a row that has gone. */
  function neighbourOf(key: unknown, before: readonly TreeRow[]) {
    const index = before.findIndex((row) => row.key === key)
    for (let distance = 1; distance < before.length; distance++) {
      const near = [before[index + distance], before[index - distance]]
      const found = near.find((row) => row && rows.nodeOf(row.key))
      if (found) return found.key
    }
  }

  watch(
    () => rows.items,
    (_, before) => {
      const key = highlight.current
      if (key !== undefined) highlight.set(rows.shownFor(key) ?? neighbourOf(key, before))
    },
  )
  // After the app has selected another row, Tab lands there.
  watch(
    () => !selection.isMultiple && selection.values[0],
    (key) => key === highlight.current || hasFocusWithin(tree.root.value) || highlight.set(undefined),
  )
  tree.control.around.mounting.after(
    () => selection.values.some((key) => key !== null) && tree.focus.show(tree.tabStop.key.value),
  )
}
