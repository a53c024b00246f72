import { computed, toRef, toValue } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import { LIST } from '../useList/createList.js'
import { listItemProps } from '../useList/listProps.js'
import type { ListItemState } from '../useList/useList.types.js'
import type { UseListItemParameters, UseListItemReturnValue } from './useListItem.types.js'

type State = ListItemState & { isTabStop: boolean }

/** A list's item, for a component of your own that re-renders alone. */
export function useListItem<Item>(parameters: UseListItemParameters<Item>): UseListItemReturnValue {
  const list = findOwner(parameters.list, LIST, 'useListItem', 'list', 'useList')

  // Every item hears of a new selection. Keeping the old object spares those that it did not change.
  const state = computed<State>((previous) => {
    const item = toValue(parameters.item)
    const next = { ...list.stateOf(item), isTabStop: list.isTabStop(list.data.keyOf(item)) }
    return previous && Object.entries(next).every(([key, value]) => previous[key as keyof State] === value)
      ? previous
      : next
  })

  return {
    highlighted: toRef(() => state.value.highlighted),
    selected: toRef(() => state.value.selected),
    disabled: toRef(() => state.value.disabled),
    ...rootSlot(parameters, (external) =>
      listItemProps(list, toValue(parameters.item), state.value, state.value.isTabStop, external),
    ),
  }
}
