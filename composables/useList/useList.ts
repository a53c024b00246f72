import { computed, nextTick } from 'vue'
import { isInert } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { forgetHoverMove, isHoverMove } from '../../src/hover/isHoverMove.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { useRefCarrier } from '../../src/vue/vaporRefs.js'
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
  /** Whether it lost focus only because its window did. Coming back should scroll nothing. */
  let isWindowAway = false

  const createHandleMousedown = () => (event: MouseEvent) => {
    // Shift-click would select text.
    if (event.shiftKey) event.preventDefault()
    isPressed = focusedNear(root.value!) !== root.value
    setTimeout(() => (isPressed = false))
  }

  const createHandleFocus = () => (event: FocusEvent) => {
    // Scrolling to the entry item would pull the pressed one from under the pointer.
    if (isPressed || isWindowAway) return
    const key = index.value === undefined ? list.entry.value : collection.current
    if (isInert(list.registry.elementOf(key))) collection.move('first', event)
    else collection.moveTo(key, { reason: 'keyboard', event })
  }

  const createHandleBlur = () => () =>
    (isWindowAway = list.hasFocus() && !root.value!.ownerDocument.hasFocus())

  const createHandlePointermove = () => (event: PointerEvent) => {
    const key = list.registry.keyOn(event)
    if (isHoverMove(event) && key !== undefined) collection.moveTo(key, { reason: 'pointer', event })
  }

  /** While it has focus, the keys go on from where the pointer was. */
  const createHandlePointerleave = () => (event: PointerEvent) => {
    forgetHoverMove()
    if (!isTouch(event) && !list.hasFocus()) collection.request(undefined, { reason: 'pointer', event })
  }

  function setHighlightedValue(item: Item | null) {
    const key = item === null ? undefined : data.keyOf(item)
    if (!collection.moveTo(data.indexOf(key) === undefined ? undefined : key, { reason: 'none' })) return
    // It may be called along with the change that renders the item.
    if (!collection.element) nextTick(() => collection.reveal())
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
      onBlur: createHandleBlur(),
      ...(options.highlightItemOnHover && {
        onPointermove: createHandlePointermove(),
        onPointerleave: createHandlePointerleave(),
      }),
    }
    return mergeInto(own, external)
  }

  const carryRef = useRefCarrier()
  const getItemProps = (item: Item, external: Props = {}) =>
    carryRef(listItemProps(list, item, { isTabStop: list.isTabStop(item), ...stateOf(item) }, external))

  const result = {
    highlightedValue: computed(() => (index.value === undefined ? null : data.at(index.value))),
    setHighlightedValue,
    selectedValues: computed(() => selection.state.value),
    getItemState: stateOf,
    getItemProps: getItemProps as UseListReturnValue<Item>['getItemProps'],
    ...rootSlot(parameters, rootProps),
  }
  return asHandle(result, LIST, list as List<unknown>)
}
