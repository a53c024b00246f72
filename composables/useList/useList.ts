import { toRef } from 'vue'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { listItemProps } from '../useListItem/useListItem.js'
import { createHandleKeydown } from './createHandleKeydown.js'
import { createList, LIST, type List } from './createList.js'
import type { ListOptions, UseListParameters, UseListReturnValue } from './useList.types.js'

/** A listbox: a highlight and a selection over an array, by keyboard and pointer. */
export function useList<Item>(parameters: UseListParameters<Item>): UseListReturnValue<Item> {
  const options = readParameters<ListOptions<Item>>(parameters)
  const list = createList(parameters, options, emitTo(parameters))
  const { root, data, selection, collection, index, stateOf } = list
  /** Whether the focus that is on its way comes from a press. */
  let isPressed = false

  const createHandleMousedown = () => (event: MouseEvent) => {
    // Shift-click would select text.
    if (event.shiftKey) event.preventDefault()
    isPressed = focusedNear(root.value!) !== root.value
    setTimeout(() => (isPressed = false))
  }

  const createHandleFocus = () => (event: FocusEvent) => {
    // Scrolling to the entry item would pull the pressed one from under the pointer.
    if (isPressed) return
    if (index.value === undefined) collection.moveTo(list.entry.value, { reason: 'keyboard', event })
    else if (list.hasRovingFocus()) focus(collection.element)
  }

  function rootProps(external: Props) {
    const own = {
      ref: useForkRef(root),
      role: 'listbox',
      tabindex: list.hasItemTabStop.value ? -1 : 0,
      'aria-activedescendant': list.activeId.value,
      'aria-multiselectable': selection.mode() === 'multiple' || undefined,
      'aria-orientation': options.orientation ?? 'vertical',
      onKeydown: createHandleKeydown(list),
      onMousedown: createHandleMousedown(),
      onFocus: createHandleFocus(),
    }
    return mergeInto(own, external)
  }

  const getItemProps = (item: Item, external: Props = {}) =>
    listItemProps(list, item, { isTabStop: list.isTabStop(item), ...stateOf(item) }, external)

  const result = {
    highlightedValue: toRef(() => (index.value === undefined ? null : data.at(index.value))),
    selectedValues: toRef(() => selection.state.value),
    getItemState: stateOf,
    getItemProps: getItemProps as UseListReturnValue<Item>['getItemProps'],
    ...rootSlot(parameters, rootProps),
  }
  return asHandle(result, LIST, list as List<unknown>)
}
