import { toRef } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import { createHandle } from '../../src/reactivity/context.js'
import type { Props } from '../../src/types.js'
import { createList, LIST, type List } from './createList.js'
import { createRootProps, listItemProps } from './listProps.js'
import type { UseListParameters, UseListReturnValue } from './useList.types.js'

/** A listbox: a highlight and a selection over an array, by keyboard and pointer. */
export function useList<Item>(parameters: UseListParameters<Item>): UseListReturnValue<Item> {
  const list = createList(parameters)
  const { data, highlight, selection, stateOf } = list

  const getItemProps = (item: Item, external: Props = {}) =>
    listItemProps(list, item, stateOf(item), list.isTabStop(data.keyOf(item)), external)

  const result = {
    highlightedValue: toRef(() =>
      highlight.index.value === undefined ? null : data.at(highlight.index.value),
    ),
    selectedValues: toRef(() => selection.state.value),
    getItemState: stateOf,
    getItemProps: getItemProps as UseListReturnValue<Item>['getItemProps'],
    ...rootSlot(parameters, createRootProps(list)),
  }
  return createHandle(result, LIST, list as List<unknown>)
}
