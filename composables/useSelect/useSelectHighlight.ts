import { onScopeDispose, watch } from 'vue'
import {
  firstEnabledKey,
  highlightedOption,
  optionElements,
  optionKey,
  optionValues,
  type Option,
} from '../../src/collection/options.js'
import { focusedNear } from '../../src/dom/focus.js'
import { during } from '../../src/reactivity/effects.js'
import type { SelectModel } from './SelectModel.js'

/** Starts the highlight on the selected option, and keeps it on the same value when the app replaces the options. */
export function useSelectHighlight(select: SelectModel) {
  const { picker, control } = select
  const { popup, list } = picker
  const moveTo = (key: unknown) => list.moveTo(key, { reason: 'none' })
  let lastHighlighted: Option | undefined
  let isWaitingForOptions = true

  function enter() {
    const entry = popup.view.cause?.entry
    const edge =
      entry === 'first' || entry === 'last' ? firstEnabledKey(list, entry === 'last' ? -1 : 1) : undefined
    isWaitingForOptions = !optionElements(list).length
    moveTo(picker.selectedKey ?? edge)
  }

  function followOptions() {
    if (isWaitingForOptions) return enter()
    // A list that is empty for a moment keeps its highlight for the options that are coming.
    if (list.highlight.current === undefined || !list.registry.size) return
    const element = list.highlightedElement
    if (element) return focusedNear(element) === list.root && select.focusList()
    const equal = optionValues(list).find((value) =>
      control.selection.isEqual(value, lastHighlighted?.value ?? null),
    )
    moveTo(equal === undefined ? undefined : optionKey(equal))
  }

  during(() => list.root && popup.view.cause, enter)
  watch(
    () => highlightedOption(list),
    (option) => (lastHighlighted = option ?? lastHighlighted),
    { flush: 'sync' },
  )
  watch(() => [list.registry.track()], followOptions, { flush: 'post' })
  onScopeDispose(() => list.resetTypeahead())
}
