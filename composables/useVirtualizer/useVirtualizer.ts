import { computed, onScopeDispose, watch } from 'vue'
import { itemIds } from '../../src/collection/itemIds.js'
import { LIST_OWNER, type ListOwner } from '../../src/collection/listOwner.js'
import { toElement } from '../../src/dom/toElement.js'
import { pixels } from '../../src/dom/write.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { findOwner } from '../../src/reactivity/context.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { FunctionRef, Props } from '../../src/types.js'
import { useScroller } from './useScroller.js'
import { useSteadyView } from './useSteadyView.js'
import type {
  UseVirtualizerParameters,
  UseVirtualizerReturnValue,
  VirtualGroup,
  VirtualizerOptions,
  VirtualRow,
} from './useVirtualizer.types.js'
import { VirtualList } from './VirtualList.js'
import { warnOfMisuse } from './warnOfMisuse.js'

/** Renders only the items in view of a listbox, a select, a combobox, an autocomplete or a tree, for your own elements. */
export function useVirtualizer<Item = unknown>(
  parameters: UseVirtualizerParameters<Item> = {},
): UseVirtualizerReturnValue<Item> {
  const options = readParameters<VirtualizerOptions>(parameters as never, ['estimateSize'])
  const owner = findOwner(parameters.list, LIST_OWNER, 'useVirtualizer', 'list', 'useListbox')
  const view = useVirtualView(owner, options, emitTo(parameters), 'useVirtualizer()')

  const result: UseVirtualizerReturnValue = {
    rows: view.rows,
    groups: view.groups,
    scrollToIndex: view.scrollToIndex,
    ...rootSlot(parameters, view.rootProps),
    getRowProps: memberResolver(view.rowProps),
    getGroupProps: memberResolver(view.groupProps),
  }
  return result as UseVirtualizerReturnValue<Item>
}

/** Starts all of a virtualizer's behaviours, and returns what to render. */
export function useVirtualView(owner: ListOwner, options: VirtualizerOptions, emit: Emit, name: string) {
  const mounting = new Mounting()
  const virtual = new VirtualList(owner.virtualSource, options, mounting)
  const { list } = virtual.source
  const idOf = itemIds()
  list.virtual.value = virtual
  onScopeDispose(() => list.virtual.value === virtual && (list.virtual.value = undefined), true)
  useScroller(virtual, mounting)
  useSteadyView(virtual)
  watch(
    () => virtual.layout,
    () => virtual.sizes.forgetRemoved(),
    { flush: 'post' },
  )
  useEndReached(virtual, () => emit('endReached'))
  if (process.env.NODE_ENV !== 'production') warnOfMisuse(virtual, name)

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
    scrollToIndex: (index: number) => virtual.engine.scrollToIndex(virtual.layout.placeOfIndex(index)),
  }
}

interface Placed {
  row: VirtualRow
  place: number
  above: number | undefined
}

/** Calls `onReached` when the last row is in or near the view, and again only after the end has changed. */
function useEndReached(virtual: VirtualList, onReached: () => void) {
  let reported: { count: number; key: unknown } | undefined
  watch(
    () => [virtual.layout, !!virtual.scroller.value && virtual.placesInView.at(-1)] as const,
    ([{ keys }, last]) => {
      const end = { count: keys.length, key: keys.at(-1) }
      if (reported?.count !== end.count || reported.key !== end.key) reported = undefined
      if (last !== end.count - 1 || reported) return
      reported = end
      onReached()
    },
    { flush: 'post' },
  )
}
