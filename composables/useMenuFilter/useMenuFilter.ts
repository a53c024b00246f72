import { computed, nextTick, onScopeDispose, shallowRef, unref, watch, watchEffect } from 'vue'
import { NAME } from '../../src/aria/links.js'
import { Statuses } from '../../src/aria/Statuses.js'
import { useInputFirst } from '../../src/aria/useInputFirst.js'
import { useLink } from '../../src/aria/useLink.js'
import { isForList, useActiveDescendant } from '../../src/collection/virtualFocus.js'
import { isField, isVisible } from '../../src/dom/elements.js'
import { targetOf } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { listen } from '../../src/dom/listen.js'
import { toElement } from '../../src/dom/toElement.js'
import { endComposition, isAndroidTyping, isComposingIn } from '../../src/form/composition.js'
import { typedEdit } from '../../src/form/textEdit.js'
import { typingProps, writeText } from '../../src/form/typingProps.js'
import { isNative, pressableProps } from '../../src/press/pressableProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import { during, peek } from '../../src/reactivity/effects.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props, RefTarget } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import type { Filter } from '../useMenu/MenuContent.js'
import { menuRole } from '../useMenu/useMenu.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { useMatching } from './useMatching.js'
import type {
  MenuClearOptions,
  MenuFilterCallbacks,
  MenuFilterOptions,
  UseMenuFilterInputSlotProps,
  UseMenuFilterParameters,
  UseMenuFilterReturnValue,
} from './useMenuFilter.types.js'

type Options = MenuFilterOptions & Pick<MenuFilterCallbacks, 'filter'>

/** A text field that filters a menu's items, and keeps focus while the arrow keys move among them. */
export function useMenuFilter(parameters: UseMenuFilterParameters = {}): UseMenuFilterReturnValue {
  const menu = findMenu(parameters, 'useMenuFilter')
  const filter = useFilter(menu, readParameters<Options>(parameters, ['filter']), emitTo(parameters))
  const getInputProps = resolver<UseMenuFilterInputSlotProps>(
    (external) => inputProps(menu, filter, external),
    parameters.inputRef,
  )

  return {
    value: computed(() => filter.query.value),
    empty: computed(() => filter.isEmpty.value),
    getInputProps,
    getClearProps: resolver<object>(({ disabled, nativeButton, ...external }) =>
      clearProps(menu, { disabled, nativeButton } as MenuClearOptions, external),
    ),
    getListProps: resolver((external) => listProps(menu, external)),
    getEmptyProps: resolver<object>((external) => filter.statuses.props(external)),
    inputRef: refOf(getInputProps),
  }
}

export function useFilter(menu: Menu, options: Options, emit: Emit) {
  const { content, popup } = menu
  const query = new EditableValue(options, 'value', emit, options.defaultValue ?? '', { isTyped: true })
  const field = shallowRef<HTMLInputElement>()
  const isEmpty = shallowRef(false)
  const isFieldBeingRead = useInputFirst(() => field.value, true)
  const activeId = useActiveDescendant(() =>
    isFieldBeingRead.value ? undefined : content.list.highlightedElement,
  )
  const filter: Filter = {
    query,
    field,
    isEmpty,
    statuses: new Statuses(),
    activeId,
    passes: (event: KeyboardEvent) => isForList(event, field.value!, popup.dir),
  }

  function filterItems(element: HTMLElement) {
    // A press on an item would take focus from the field.
    listen(element, 'mousedown', (event) => isField(targetOf(event)) || event.preventDefault())
    filter.statuses.announceIn(element)
    if (content.view.innerList) useLink(element, NAME, () => menu.button)

    watch(
      () => query.value,
      () => content.highlight(undefined),
    )
    useMatching({
      popup: element,
      content,
      getQuery: () => query.value ?? '',
      getMatcher: () => unref(options.filter),
      highlightsFirst: () => !!options.autoHighlight,
      onMatched(hasNone) {
        isEmpty.value = hasNone
        // An open submenu would be left pointing at a trigger that is gone.
        const submenu = menu.child?.popup
        if (submenu?.triggerElement && !isVisible(submenu.triggerElement)) submenu.close('trigger-removed')
      },
    })
    onScopeDispose(() => (isEmpty.value = false))
  }

  during(() => popup.presence.isShowing && popup.view.popup, filterItems)
  watch(
    () => popup.presence.mounted,
    (mounted) => mounted || !query.value || query.request('', { reason: 'popup-close' }),
    { flush: 'sync' },
  )

  // This runs before the render, in which Vue would write the query and send the caret to the end.
  watchEffect(() => field.value && writeText(field.value, query.value))

  content.view.filter = filter
  onScopeDispose(() => content.view.filter === filter && (content.view.filter = undefined), true)
  return filter
}

const createHandleText =
  ({ query }: Filter) =>
  (event: Event) => {
    const input = event.target as HTMLInputElement
    const { value } = input
    if (value !== query.value)
      query.request(value, { reason: 'input-change', event }, typedEdit(query.value, value, event))
    // The browser changes the field before its `input` event. If the app refuses the change, no render restores the text.
    void nextTick(() => writeText(input, query.value))
  }

const createHandleClick = (menu: Menu) => (event: Event) => {
  const { filter } = menu.content.view
  endComposition(filter?.field.value)
  if (filter?.query.value) filter.query.request('', { reason: 'clear-press', event })
  focus(filter?.field.value)
}

export function inputProps({ content }: Menu, filter: Filter, external: Props) {
  const { query } = filter
  const field = peek(() => filter.field.value)
  const text = query.value
  const typing = typingProps({
    getText: () => query.value,
    onText: createHandleText(filter),
    isLive: isAndroidTyping,
    typedText: query,
  })
  const own = {
    ref: useForkRef(filter.field),
    type: 'text',
    role: 'searchbox',
    autocomplete: 'off',
    spellcheck: false,
    'aria-autocomplete': 'list',
    'aria-controls': content.view.listId,
    'aria-activedescendant': filter.activeId.value,
    // Vue writes this at each render, which would end a word that is being composed.
    value: field && isComposingIn(field) ? field.value : text,
  }
  return mergeInto(mergeInto(own, typing), external)
}

/**
 * The clear button is only for pointers. Keyboard and screen reader users edit the field, and cannot reach the button.
 */
export function clearProps(menu: Menu, options: MenuClearOptions, external: Props, tag?: string) {
  const traits = {
    native: isNative(options.nativeButton, tag, true),
    disabled: !!options.disabled || menu.popup.disabled,
  }
  return pressableProps(
    traits,
    { tabindex: -1, 'aria-hidden': true, onClick: createHandleClick(menu) },
    external,
  )
}

/** ARIA allows no text field in a menu, so the list takes that role and the popup becomes a dialog around both. */
export function listProps(menu: Menu, external: Props) {
  const ref = (target: RefTarget) => (menu.content.view.innerList = toElement(target))
  return mergeInto({ ...menuRole(menu), tabindex: 0, ref }, external)
}
