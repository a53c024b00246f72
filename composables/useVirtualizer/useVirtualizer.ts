import { onScopeDispose, watch } from 'vue'
import { LIST_OWNER, type ListOwner } from '../../src/collection/listOwner.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { useRenderedRows } from './renderedRows.js'
import { useEndReached } from './useEndReached.js'
import { useScroller } from './useScroller.js'
import { useSteadyView } from './useSteadyView.js'
import type {
  UseVirtualizerParameters,
  UseVirtualizerReturnValue,
  VirtualizerOptions,
} from './useVirtualizer.types.js'
import { VirtualList } from './VirtualList.js'
import { warnOfMisuse } from './warnOfMisuse.js'

/** Renders only the items in view of a listbox, select, combobox, autocomplete or tree, for your own elements. */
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

  const scrollToIndex = (index: number) => virtual.engine.scrollToIndex(virtual.layout.placeOfIndex(index))
  return { ...useRenderedRows(virtual), scrollToIndex }
}
