import { computed, toValue } from 'vue'
import { focus } from '../../src/dom/focus.js'
import { disable } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import type { Props } from '../../src/types.js'
import { LIST, type ListModel } from '../useList/ListModel.js'
import type { ListItemState } from '../useList/useList.types.js'
import type { UseListItemParameters, UseListItemReturnValue } from './useListItem.types.js'

type State = ListItemState & { isTabStop: boolean }

/** A list's item, for use in your own component, which then re-renders without its parent. */
export function useListItem<Item>(parameters: UseListItemParameters<Item>): UseListItemReturnValue {
  const model = findOwner(parameters.list, LIST, 'useListItem', 'list', 'useList')
  const getItem = () => toValue(parameters.item)

  // A new selection runs this for every item. Returning the previous object saves an unchanged item from rendering.
  const state = computed<State>((previous) => {
    const next = { ...model.stateOf(getItem()), isTabStop: model.isTabStop(getItem()) }
    return previous && isSame(previous, next) ? previous : next
  })

  return {
    highlighted: computed(() => state.value.highlighted),
    selected: computed(() => state.value.selected),
    disabled: computed(() => state.value.disabled),
    ...rootSlot(parameters, (external) => listItemProps(model, getItem(), state.value, external)),
  }
}

const isSame = (a: State, b: State) => (Object.keys(a) as (keyof State)[]).every((key) => a[key] === b[key])

const createHandleClick =
  <Item>(model: ListModel<Item>, key: unknown) =>
  (event: MouseEvent) => {
    const { list, data } = model
    const [from, to] = [model.index.value, data.indexOf(key)]
    if (to === undefined || !list.moveTo(key, { reason: 'pointer', event })) return

    model.press(to, event, from)
    // With Shift held, the root prevented the `mousedown`, so the browser did not move focus.
    if (event.shiftKey && !model.hasRovingFocus) focus(model.root.value, true)
  }

const createHandleFocus =
  <Item>({ list, data }: ListModel<Item>, key: unknown) =>
  (event: FocusEvent) =>
    list.highlight.request(data.indexOf(key) === undefined ? undefined : key, { reason: 'none', event })

export function listItemProps<Item>(model: ListModel<Item>, item: Item, state: State, external: Props) {
  const { highlighted, selected, disabled, index, isTabStop } = state
  const key = model.data.keyOf(item)

  const own: Props = {
    ref: model.list.registry.refFor(key),
    id: model.idOf(key),
    role: 'option',
    'aria-selected': model.mode === 'none' ? undefined : selected,
    ...model.data.positionAttributes(index < 0 ? undefined : index),
    'data-highlighted': flag(highlighted),
    'data-selected': flag(selected),
    onClick: createHandleClick(model, key),
  }
  if (model.hasRovingFocus) {
    own.tabindex = isTabStop ? 0 : -1
    own.onFocus = createHandleFocus(model, key)
  }
  return disabled ? disable(own, external) : mergeInto(own, external)
}
