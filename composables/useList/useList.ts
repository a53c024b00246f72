import { computed, nextTick } from 'vue'
import { createHandlePointerleave, createHandlePointermove } from '../../src/collection/pointerListeners.js'
import { isInert } from '../../src/dom/elements.js'
import { focusedNear } from '../../src/dom/focus.js'
import type { LastInput } from '../../src/press/lastInput.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { useRefCarrier } from '../../src/vue/vaporRefs.js'
import { listItemProps } from '../useListItem/useListItem.js'
import { createHandleKeydown } from './createHandleKeydown.js'
import { LIST, ListModel } from './ListModel.js'
import type { ListOptions, UseListParameters, UseListReturnValue } from './useList.types.js'
import { useListHighlight } from './useListHighlight.js'

/** A listbox: a highlight and a selection over an array, by keyboard and pointer. */
export function useList<Item>(parameters: UseListParameters<Item>): UseListReturnValue<Item> {
  const options = readParameters<ListOptions<Item>>(parameters)
  const model = new ListModel(parameters, options, emitTo(parameters))
  const { root, data, list, selection, index } = model
  useListHighlight(model)
  const lastInput: LastInput = {}
  /** True from a `mousedown` until the `focus` event that it causes. */
  let isPressed = false
  /** True if the list lost focus only because its window did. Returning to the window must not scroll the list. */
  let isWindowAway = false

  const createHandleMousedown = () => (event: MouseEvent) => {
    // Shift-click would select text.
    if (event.shiftKey) event.preventDefault()
    isPressed = focusedNear(root.value!) !== root.value
    setTimeout(() => (isPressed = false))
  }

  const createHandleFocus = () => (event: FocusEvent) => {
    // Scrolling to the entry item would move the pressed item from under the pointer.
    if (isPressed || isWindowAway) return
    const key = index.value === undefined ? model.entry.value : list.highlight.current
    if (isInert(list.registry.elementOf(key))) list.move('first', event)
    else list.moveTo(key, { reason: 'keyboard', event })
  }

  const createHandleBlur = () => () =>
    (isWindowAway = model.hasFocus && !root.value!.ownerDocument.hasFocus())

  function onHover(event: PointerEvent) {
    const key = list.registry.keyOn(event)
    if (key !== undefined) list.moveTo(key, { reason: 'pointer', event })
  }

  /** While the list has focus the highlight stays, so that the arrow keys go on from where the pointer was. */
  function onLeave(event: PointerEvent) {
    if (!model.hasFocus) list.highlight.request(undefined, { reason: 'pointer', event })
  }

  function setHighlightedValue(item: Item | null) {
    const key = item === null ? undefined : data.keyOf(item)
    if (!list.moveTo(data.indexOf(key) === undefined ? undefined : key, { reason: 'none' })) return
    // The app may add the item and highlight it in the same tick, before the item is rendered.
    if (!list.highlightedElement) nextTick(() => list.reveal())
  }

  function rootProps(external: Props) {
    const own = {
      ref: useForkRef(root),
      role: 'listbox',
      tabindex: model.hasItemTabStop.value ? -1 : 0,
      'aria-activedescendant': model.activeId.value,
      'aria-multiselectable': model.mode === 'multiple' || undefined,
      'aria-orientation': options.orientation ?? 'vertical',
      onKeydown: createHandleKeydown(model),
      onMousedown: createHandleMousedown(),
      onFocus: createHandleFocus(),
      onBlur: createHandleBlur(),
      ...(options.highlightItemOnHover && {
        onPointermove: createHandlePointermove(lastInput, onHover),
        onPointerleave: createHandlePointerleave(lastInput, onLeave),
      }),
    }
    return mergeInto(own, external)
  }

  const carryRef = useRefCarrier()
  const getItemProps = (item: Item, external: Props = {}) =>
    carryRef(
      listItemProps(model, item, { isTabStop: model.isTabStop(item), ...model.stateOf(item) }, external),
    )

  const result = {
    highlightedValue: computed(() => (index.value === undefined ? null : data.at(index.value))),
    setHighlightedValue,
    selectedValues: computed(() => selection.values),
    getItemState: (item: Item) => model.stateOf(item),
    getItemProps: getItemProps as UseListReturnValue<Item>['getItemProps'],
    ...rootSlot(parameters, rootProps),
  }
  return asHandle(result, LIST, model as ListModel<unknown>)
}
