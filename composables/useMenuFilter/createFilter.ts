import { useMutationObserver } from '@vueuse/core'
import { nextTick, onScopeDispose, shallowRef, toValue, unref, watch, watchPostEffect } from 'vue'
import { isField, isVisible } from '../../src/dom/elements.js'
import { ensureId } from '../../src/dom/ensureId.js'
import { targetOf } from '../../src/dom/events.js'
import { labelBy } from '../../src/dom/labelBy.js'
import { listen } from '../../src/dom/listen.js'
import { foldText } from '../../src/navigation/foldText.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { during, peek } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props, Reactive } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { passesKey } from './fieldKeys.js'
import { hideUnmatched } from './hideUnmatched.js'
import type { MenuFilterCallbacks, MenuFilterOptions, MenuMatcher } from './useMenuFilter.types.js'

const contains: MenuMatcher = (text, query) => foldText(text).includes(foldText(query))

/** Filters a menu by a query. Items are hidden from outside, so a menu without a filter pays nothing for it. */
export function createFilter(
  menu: Menu,
  options: Reactive<MenuFilterOptions> & MenuFilterCallbacks,
  emit: Emit,
) {
  const { items, view } = menu
  const state = new Controlled(options, 'value', emit, toValue(options.defaultValue) ?? '')
  items.fieldPasses = (event) => passesKey(event, view.dir ?? 'ltr')

  during(
    () => menu.showing.value && view.popup,
    (popup) => {
      // A press on an item would take focus from the field.
      listen(popup, 'mousedown', (event) => isField(targetOf(event)) || event.preventDefault())

      onScopeDispose(() => (items.isEmpty.value = false))

      const textChanges = shallowRef(0)
      useMutationObserver(popup, () => textChanges.value++, {
        subtree: true,
        childList: true,
        characterData: true,
      })

      watch(
        () => state.value,
        () => items.set(undefined),
      )
      watchPostEffect((onCleanup) => {
        const query = state.value.trim()
        const all = items.all.value
        const given = unref(options.filter)
        const matches = given === undefined ? contains : given
        void textChanges.value

        if (query && matches && !items.source)
          onCleanup(hideUnmatched(popup, all, (item) => matches(item.label.trim(), query)))

        const first = items.sequence.next(undefined, 1)
        items.isEmpty.value = !first
        peek(() => {
          const element = items.current.value?.element
          if (element && !isVisible(element)) items.set(undefined)
          if (query && first && !items.current.value && toValue(options.autoHighlight))
            items.highlight(first, 'none')
          // An open submenu would be left pointing at a trigger that is gone.
          const trigger = menu.submenus?.child?.triggerElement
          if (trigger && !isVisible(trigger))
            menu.submenus!.child!.request(false, { reason: 'trigger-removed' })
        })
      })
      if (items.innerList.value) labelBy(popup, () => menu.labelElement)
    },
  )

  watch(
    () => menu.mounted,
    (mounted) => mounted || !state.value || state.request('', 'popup-close'),
    { flush: 'sync' },
  )

  async function onInput(event: Event) {
    const input = event.target as HTMLInputElement
    state.request(input.value, 'input-change', event)
    // If the change was refused, nothing renders again to undo the typing.
    await nextTick()
    if (input.value !== state.value) input.value = state.value
  }

  function inputProps(external: Props) {
    const own = {
      ref: useForkRef(items.field),
      type: 'text',
      role: 'searchbox',
      autocomplete: 'off',
      spellcheck: false,
      'aria-autocomplete': 'list',
      'aria-controls': ensureId(items.list),
      'aria-activedescendant': ensureId(items.current.value?.element),
      value: state.value,
      onInput,
    }
    return mergeInto(own, external)
  }

  return { state, inputProps }
}
