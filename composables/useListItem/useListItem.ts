import { computed, toValue } from 'vue'
import { focus } from '../../src/dom/focus.js'
import { disable } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import type { Props } from '../../src/types.js'
import { LIST, type List } from '../useList/createList.js'
import type { ListItemState } from '../useList/useList.types.js'
import type { UseListItemParameters, UseListItemReturnValue } from './useListItem.types.js'

type State = ListItemState & { isTabStop: boolean }

/** A list's item, for a component of your own that re-renders alone. */
export function useListItem<Item>(parameters: UseListItemParameters<Item>): UseListItemReturnValue {
  const list = findOwner(parameters.list, LIST, 'useListItem', 'list', 'useList')
  const getItem = () => toValue(parameters.item)

  // Every item hears of a new selection. Keeping the old object spares those that it did not change.
  const state = computed<State>((previous) => {
    const next = { ...list.stateOf(getItem()), isTabStop: list.isTabStop(getItem()) }
    return previous && isSame(previous, next) ? previous : next
  })

  return {
    highlighted: computed(() => state.value.highlighted),
    selected: computed(() => state.value.selected),
    disabled: computed(() => state.value.disabled),
    ...rootSlot(parameters, (external) => listItemProps(list, getItem(), state.value, external)),
  }
}

const isSame = (a: State, b: State) => (Object.keys(a) as (keyof State)[]).every((key) => a[key] === b[key])

const createHandleClick =
  <Item>(list: List<Item>, key: unknown) =>
  (event: MouseEvent) => {
    const { collection, selection, data } = list
    const [from, to] = [list.index.value, data.indexOf(key)]
    if (to === undefined || !collection.moveTo(key, { reason: 'pointer', event })) return

    selection.press(to, event, from)
    // With Shift, the press was kept from moving focus.
    if (event.shiftKey && !list.hasRovingFocus()) focus(list.root.value, true)
  }

const createHandleFocus =
  <Item>({ collection, data }: List<Item>, key: unknown) =>
  (event: FocusEvent) =>
    collection.request(data.indexOf(key) === undefined ? undefined : key, { reason: 'none', event })

export function listItemProps<Item>(list: List<Item>, item: Item, state: State, external: Props) {
  const { highlighted, selected, disabled, index, isTabStop } = state
  const key = list.data.keyOf(item)

  const own: Props = {
    ref: list.registry.refFor(key),
    id: list.idOf(key),
    role: 'option',
    'aria-selected': list.selection.mode() === 'none' ? undefined : selected,
    ...list.data.positionAttributes(index < 0 ? undefined : index),
    'data-highlighted': flag(highlighted),
    'data-selected': flag(selected),
    onClick: createHandleClick(list, key),
  }
  if (list.hasRovingFocus()) {
    own.tabindex = isTabStop ? 0 : -1
    own.onFocus = createHandleFocus(list, key)
  }
  return disabled ? disable(own, external) : mergeInto(own, external)
}
