import { useEventListener } from '@vueuse/core'
import { onScopeDispose, shallowRef, watch } from 'vue'
import { useActiveOption } from '../../src/aria/useActiveOption.js'
import { firstEnabledKey, highlightedOption } from '../../src/collection/options.js'
import { isForList } from '../../src/collection/virtualFocus.js'
import { directionOf, isVisible } from '../../src/dom/elements.js'
import { ensureId } from '../../src/dom/ensureId.js'
import { isComposing } from '../../src/dom/events.js'
import { writeAttributes } from '../../src/dom/write.js'
import type { ListboxModel } from './ListboxModel.js'

/** Lets the user work a listbox from a text input, which keeps focus. */
export function useSearchInput(listbox: ListboxModel, input: HTMLInputElement) {
  const { list } = listbox
  const { highlight } = list
  const edits = shallowRef(0)

  function onKeydown(event: KeyboardEvent) {
    if (event.defaultPrevented || isComposing(event) || !isForList(event, input, directionOf(input))) return
    listbox.handleKey(event)
  }

  /** Enter always has an option to press, even when the results arrive after the typing. */
  function highlightFirst(isNewQuery: boolean) {
    const element = list.highlightedElement
    if (!isNewQuery && highlightedOption(list) && (!element || isVisible(element))) return
    if (isNewQuery) list.root!.scrollTop = 0
    highlight.set(firstEnabledKey(list))
  }

  highlight.set(listbox.selectedKey ?? firstEnabledKey(list))
  useEventListener(input, 'keydown', onKeydown)
  useEventListener(input, 'input', () => edits.value++)
  watch(
    () => [edits.value, list.registry.track(), list.data?.items] as const,
    ([count], [before]) => highlightFirst(count !== before),
    { flush: 'post' },
  )
  useComboboxRole(listbox, input)
}

/** The input is the app's own element, so its attributes are written, and later restored. */
function useComboboxRole({ list }: ListboxModel, input: HTMLInputElement) {
  const attributes = {
    role: 'combobox',
    autocomplete: 'off',
    'aria-expanded': true,
    'aria-autocomplete': 'list',
    'aria-controls': ensureId(list.root),
    'aria-activedescendant': undefined,
  }
  const before = Object.keys(attributes).map((name) => [name, input.getAttribute(name) ?? undefined])

  writeAttributes(input, attributes)
  useActiveOption(
    () => input,
    () => list.highlightedElement,
    true,
  )
  onScopeDispose(() => writeAttributes(input, Object.fromEntries(before)))
}
