import { computed } from 'vue'
import { itemIds } from '../../src/collection/itemIds.js'
import { toElement } from '../../src/dom/toElement.js'
import { pixels } from '../../src/dom/write.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { VirtualGroup, VirtualRow } from './useVirtualizer.types.js'
import type { VirtualList } from './VirtualList.js'

interface Placed {
  row: VirtualRow
  place: number
  above: number | undefined
}

/** The rows and groups to render, and their props. */
export function useRenderedRows(virtual: VirtualList) {
  const idOf = itemIds()

  /** The rendered rows by key, each with its place and that of the rendered row above it. */
  const rendered = computed((before?: Map<string, Placed>) => {
    const { layout, places } = virtual
    const placed = places.value.map((place, at) => {
      const row = { key: idOf(layout.keys[place]), item: layout.entries[place], index: layout.indexAt(place) }
      // A row that is the same object is not rendered again.
      const old = before?.get(row.key)?.row
      const isSame = old && old.item === row.item && old.index === row.index
      return [row.key, { row: isSame ? old : row, place, above: places.value[at - 1] }] as const
    })
    return new Map<string, Placed>(placed)
  })
  const allRows = () => Array.from(rendered.value.values(), ({ row }) => row)

  const groups = computed(() => {
    const found: { heading: VirtualRow; rows: VirtualRow[] }[] = []
    for (const row of allRows()) {
      if (row.index < 0) found.push({ heading: row, rows: [] })
      else found.at(-1)?.rows.push(row)
    }
    return found
  })

  const measure: FunctionRef = (target) => virtual.sizes.follow(toElement(target))

  /** Rows stay in the normal flow, so they cannot overlap. A margin stands for the rows that are left out above one. */
  function rowProps({ key }: VirtualRow, external: Props) {
    const { place = 0, above } = rendered.value.get(key) ?? {}
    const isAdjacent = place === (above ?? -1) + 1
    const gap = isAdjacent
      ? 0
      : virtual.spanOf(place).start - (above === undefined ? 0 : virtual.spanOf(above).end)
    const own = {
      ref: measure,
      // With an id, browsers expose this element. Orca then does not take a row that is removed for the focused one.
      id: key,
      'data-index': place,
      style: { display: 'flow-root', marginTop: gap ? pixels(gap) : undefined },
    }
    return mergeInto(own, external)
  }

  function rootProps(external: Props) {
    const height = pixels(virtual.engine.getTotalSize())
    // The browser's own scroll anchoring would undo ours.
    const style = { display: 'flow-root', flex: 'none', height, overflowAnchor: 'none' }
    return mergeInto({ ref: useForkRef(virtual.root), role: 'presentation', style }, external)
  }

  return {
    rows: computed(() => (virtual.layout.hasGroups ? [] : allRows())),
    groups,
    rootProps,
    rowProps,
    groupProps: ({ heading }: VirtualGroup, external: Props) =>
      mergeInto({ role: 'group', 'aria-labelledby': heading.key }, external),
  }
}
