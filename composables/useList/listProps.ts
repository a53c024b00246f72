import { computed, toValue } from 'vue'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import type { Props } from '../../src/types.js'
import { disable } from '../useButton/buttonProps.js'
import type { List } from './createList.js'
import { elementRef } from './elementRef.js'
import { createHandleKeydown } from './listKeyboard.js'
import type { ListItemState } from './useList.types.js'

export function createRootProps<Item>(list: List<Item>) {
  const { parameters, highlight, selection, root } = list
  const hasItemTabStop = computed(() => highlight.movesFocus() && list.elements.has(list.tabStop.value))
  let isPressed = false

  const listeners = {
    ref: useForkRef(root),
    onKeydown: createHandleKeydown(list),
    onMousedown(event: MouseEvent) {
      // Shift-click would select text.
      if (event.shiftKey) event.preventDefault()
      isPressed = focusedNear(root.value!) !== root.value
      setTimeout(() => (isPressed = false))
    },
    onFocus(event: FocusEvent) {
      // Scrolling to the entry item would pull the pressed one from under the pointer.
      if (isPressed) return
      highlight.set(highlight.index.value ?? list.entry.value, 'keyboard', event)
      if (highlight.movesFocus()) focus(highlight.element.value)
    },
  }

  return (external: Props) => {
    const active = highlight.movesFocus() ? undefined : highlight.element.value
    const own = {
      role: 'listbox',
      tabindex: hasItemTabStop.value ? -1 : 0,
      'aria-activedescendant': active?.id,
      'aria-multiselectable': selection.mode() === 'multiple' || undefined,
      'aria-orientation': toValue(parameters.orientation) ?? 'vertical',
      ...listeners,
    }
    return mergeInto(own, external)
  }
}

export function listItemProps<Item>(
  list: List<Item>,
  item: Item,
  state: ListItemState,
  isTabStop: boolean,
  external: Props,
) {
  const { data, highlight, selection } = list
  const { highlighted, selected, disabled } = state
  const index = state.index < 0 ? undefined : state.index
  const key = data.keyOf(item)
  const movesFocus = highlight.movesFocus()

  const own: Props = {
    id: list.idOf(key),
    role: 'option',
    tabindex: movesFocus ? (isTabStop ? 0 : -1) : undefined,
    'aria-selected': selection.mode() === 'none' ? undefined : selected,
    ...data.positionAt(index),
    'data-highlighted': flag(highlighted),
    'data-selected': flag(selected),
    ref: elementRef(list.elements, key),
    onClick(event: MouseEvent) {
      const from = highlight.index.value
      if (index === undefined || !highlight.set(index, 'pointer', event)) return
      if (event.shiftKey && selection.mode() === 'multiple') selection.extend(from ?? index, index, event)
      else selection.pick(index, event)
      if (event.shiftKey && !movesFocus) focus(list.root.value, true)
    },
  }
  if (movesFocus) own.onFocus = (event: FocusEvent) => highlight.set(index, 'none', event)
  return disabled ? disable(own, external) : mergeInto(own, external)
}
