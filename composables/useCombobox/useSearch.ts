import { computed, onScopeDispose } from 'vue'
import { useDuplicateWarning } from '../../src/collection/useDuplicateWarning.js'
import { focus } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { useFocusLeft, useFocusTaken } from '../../src/layers/focusOut.js'
import { chooseFocus } from '../../src/layers/useReturnFocus.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { pickerApi } from '../../src/picker/pickerApi.js'
import { usePickerPopup, usePickerReturnFocus } from '../../src/picker/usePickerPopup.js'
import { canRevealIn } from '../../src/popup/listPopup.js'
import type { PickerReason } from '../../src/popup/popup.types.js'
import { refOf, resolver, resolverWith } from '../../src/props/resolver.js'
import { during } from '../../src/reactivity/effects.js'
import type { ElementSlotProps, Props } from '../../src/types.js'
import type { Search } from './Search.js'
import {
  clearProps,
  inputGroupProps,
  rowProps,
  searchItemProps,
  searchListProps,
  searchPopupProps,
  searchTriggerProps,
} from './searchProps.js'
import type {
  ComboboxItemOptions,
  SearchFocusOptions,
  SearchParameters,
  SearchReturnValue,
} from './useCombobox.types.js'
import { useSearchHighlight } from './useSearchHighlight.js'

/** Starts the behaviours that a combobox and an autocomplete share. */
export function useSearchBehaviours(search: Search, name: string) {
  const { picker, host, view, options } = search
  const { popup } = picker
  const isOwn = (path: EventTarget[]) => search.isOwn(path)
  const onFocusOut = (event: Event) => popup.close('focus-out', event)
  const finish = () =>
    popup.closing && host.finish({ reason: popup.closing.reason as PickerReason, event: popup.closing.event })

  function followList() {
    // This starts first, so that its clean-up runs before the highlight is cleared.
    host.whileListShows?.()
    useSearchHighlight(search)
    if (process.env.NODE_ENV !== 'production') useDuplicateWarning(picker.list, name)
  }

  // An inline list shows without a popup.
  during(() => options.inline && picker.list.root, followList)

  usePickerPopup(picker, {
    isOwn,
    isModal: () => !!options.modal,
    getExempt: () => view.group ?? view.chips ?? search.control.element,
    // An input inside the popup keeps its text until the exit animation has ended.
    whileShowing: () => onScopeDispose(() => (!search.hasOuterInput || options.inline) && finish()),
    whileOpen(surface) {
      search.statuses.announceIn(surface)
      // The first highlight tells a virtualiser where to scroll, so it waits until the popup is placed.
      during(() => !options.inline && canRevealIn(picker) && picker.list.root, followList)
      if (search.hasOuterInput) {
        useFocusLeft({ surface, isOwn, onFocusOut })
        // The input may have lost focus since the typing that opened the popup.
        if (search.lastBlur && popup.view.cause?.reason === 'input-change') onFocusOut(search.lastBlur)
        return onScopeDispose(finish)
      }
      usePickerReturnFocus(picker, surface)
      useFocusTaken({ surface, isOwn, onFocusOut })
      during(
        () => popup.view.popup,
        (content) => focusPopup(search, content),
      )
    },
  })
}

/** After a touch the popup takes focus, and not its input: the on-screen keyboard would cover the list. */
function focusPopup({ picker, view, options }: Search, content: HTMLElement) {
  const { popup, pointerType } = picker
  const popupPart: SearchFocusOptions | undefined = picker.popupPart
  const choice = chooseFocus(popupPart?.initialFocus ?? options.initialFocus, popup.view.cause!, pointerType)
  if (choice !== false)
    focus(toElement(choice) ?? (pointerType === 'touch' ? content : (view.input ?? content)))
}

interface OwnSlots {
  hiddenInputs(): Props[]
  input(isOuter: boolean, external: Props): Props
}

/** The part of the result that `useCombobox` and `useAutocomplete` share. */
export function searchApi<Entry, Value>(
  search: Search,
  parameters: SearchParameters,
  own: OwnSlots,
): SearchReturnValue<Entry, Value> {
  const isOuter = !parameters.inputInPopup
  if (isOuter) search.view.outerInputs++
  const getInputProps = resolver((external) => own.input(isOuter, external), parameters.inputRef)

  return {
    ...pickerApi<ComboboxItemOptions<Value>>(
      search.picker,
      { ...parameters, inputRef: undefined },
      {
        hiddenInputs: own.hiddenInputs,
        trigger: (options, external) => searchTriggerProps(search, options, external),
        popup: (external) => searchPopupProps(search, external),
        list: (external) => searchListProps(search, external),
        item: (item, state, external) => searchItemProps(search, item, state, external, 'div'),
      },
    ),
    items: computed(() => search.matches.items as readonly Entry[]),
    empty: computed(() => search.isEmpty),
    getInputProps,
    inputRef: refOf(getInputProps),
    getInputGroupProps: resolver((external) => inputGroupProps(search, external)),
    getClearProps: resolverWith<PickerTriggerOptions, ElementSlotProps>(
      ['disabled', 'nativeButton'],
      (options, external) => clearProps(search, options, external),
    ),
    getStatusProps: resolver<object>((external) => search.statuses.props(external)),
    getRowProps: resolver<object>(rowProps),
  }
}
