import { computed, onScopeDispose } from 'vue'
import { focus } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { useFocusLeft, useFocusTaken } from '../../src/layers/focusOut.js'
import { chooseFocus } from '../../src/layers/useReturnFocus.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { pickerApi } from '../../src/picker/pickerApi.js'
import { useDuplicateWarning, useFocusBack, usePickerPopup } from '../../src/picker/usePickerPopup.js'
import { refOf, resolver, resolverWith } from '../../src/props/resolver.js'
import type { PickerReason } from '../../src/popup/popup.types.js'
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
  statusProps,
} from './searchProps.js'
import type { ComboboxItemOptions, SearchParameters, SearchReturnValue } from './useCombobox.types.js'
import { useSearchHighlight } from './useSearchHighlight.js'

/** All that a combobox and an autocomplete both do. */
export function useSearchBehaviours(search: Search, name: string) {
  const { popup, view, options } = search
  const isOwn = (path: EventTarget[]) => search.isOwn(path)
  const onFocusOut = (event: Event) => popup.close('focus-out', event)
  const finish = () =>
    popup.closing &&
    search.finish({ reason: popup.closing.reason as PickerReason, event: popup.closing.event })

  function followList() {
    // First, so that it still finds the highlight when this scope ends.
    search.followList?.()
    useSearchHighlight(search)
    if (process.env.NODE_ENV !== 'production') useDuplicateWarning(search, name)
  }

  // An inline list has no popup to show with.
  during(() => options.inline && search.list.element, followList)

  usePickerPopup(search, {
    isOwn,
    getExempt: () => view.group ?? view.chips ?? search.element,
    // A query in the popup stays for as long as that can be seen.
    whileShowing: () => onScopeDispose(() => (!search.hasOuterInput || options.inline) && finish()),
    whileOpen(surface) {
      // A virtualiser is told where to scroll as the highlight starts.
      during(() => !options.inline && search.canReveal && search.list.element, followList)
      if (search.hasOuterInput) {
        useFocusLeft({ surface, isOwn, onFocusOut })
        // Focus may have gone between the typing that opened it and now.
        if (search.departure && popup.view.cause?.reason === 'input-change') onFocusOut(search.departure)
        return onScopeDispose(finish)
      }
      useFocusBack(search, surface)
      useFocusTaken({ surface, isOwn, onFocusOut })
      during(
        () => popup.view.popup,
        (content) => enter(search, content),
      )
    },
  })
}

/** A finger's keyboard would cover the list before it has been seen. */
function enter({ popup, view, options, popupPart, pointerType }: Search, content: HTMLElement) {
  const choice = chooseFocus(popupPart?.initialFocus ?? options.initialFocus, popup.view.cause!, pointerType)
  if (choice !== false)
    focus(toElement(choice) ?? (pointerType === 'touch' ? content : (view.input ?? content)))
}

interface OwnSlots {
  hiddenInputs(): Props[]
  input(isOuter: boolean, external: Props): Props
}

/** What the composables of both return. */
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
      search,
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
    getStatusProps: resolver<object>(statusProps),
    getRowProps: resolver<object>(rowProps),
  }
}
