import { onScopeDispose, watch } from 'vue'
import { useActiveOption } from '../../src/aria/useActiveOption.js'
import { firstEnabledKey, highlightedOption, optionKey, optionValues } from '../../src/collection/options.js'
import { elementsAround } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { writeAttributes } from '../../src/dom/write.js'
import type { Picker } from '../../src/picker/Picker.js'
import type { Search } from './Search.js'

/** Scrolls the list, and the boxes around it in the popup, back to the top for a new query. */
function scrollToTop({ list, popup }: Picker) {
  if (!list.root) return
  const around = elementsAround(list.root)
  const boxes = [list.root, ...around.slice(0, around.indexOf(popup.view.popup!) + 1)]
  for (const box of [...boxes, list.root.firstElementChild])
    if (box && unshadowed(box).scrollTop) unshadowed(box).scrollTop = 0
}

/** Places the highlight when the user has not: on opening, after typing, and when options are added or removed. */
export function useSearchHighlight(search: Search) {
  const { picker, control, matches, view, options } = search
  const { list, popup } = picker
  const { highlight } = list
  const moveTo = (key: unknown) => list.moveTo(key, { reason: 'none' })
  let highlightedValue: unknown = null
  /** Finds the option to highlight. It is kept for as long as that option may still arrive. */
  let pending: (() => unknown) | undefined

  const first = () => firstEnabledKey(list)
  const always = () => (options.autoHighlight === 'always' ? first() : undefined)

  function forOpening() {
    const entry = popup.view.cause?.entry
    const edge = entry === 'first' ? first() : entry === 'last' ? firstEnabledKey(list, -1) : undefined
    return (options.inline ? undefined : picker.selectedKey) ?? edge ?? always()
  }

  function start(find: () => unknown, isNewQuery = false) {
    if (isNewQuery) scrollToTop(picker)
    const key = find()
    moveTo(key)
    // A server's answer will replace the results that are showing now.
    pending = key === undefined || (isNewQuery && matches.isExternal) ? find : undefined
  }

  function afterTyping() {
    if (search.query) start(() => (options.autoHighlight ? first() : undefined), true)
    else start(() => picker.selectedKey ?? always(), true)
  }

  function followItems() {
    const key = pending?.()
    if (key !== undefined && key !== highlight.current) {
      pending = undefined
      return moveTo(key)
    }
    if (highlightedOption(list)) {
      // A virtualiser has removed the option that the mouse was on, so Enter must not pick that option.
      const isScrolledAway = view.highlightReason === 'pointer' && !list.highlightedElement
      if (isScrolledAway && options.autoHighlight !== 'always') moveTo(undefined)
      return
    }
    // The highlighted option may have been replaced by one with an equal value.
    const isLost = highlight.current !== undefined
    const equal =
      isLost &&
      options.isItemEqualToValue &&
      optionValues(list).find((value) => control.selection?.isEqual(value, highlightedValue))
    const fallback = () => (isLost && options.autoHighlight && search.query ? first() : always())
    moveTo(equal ? optionKey(equal) : fallback())
  }

  watch(
    () => [highlight.current, view.highlightReason],
    () => {
      highlightedValue = highlightedOption(list)?.value ?? highlightedValue
      if (view.highlightReason !== 'none') pending = undefined
    },
    { flush: 'sync' },
  )
  watch(
    () => [view.keystrokes, list.registry.track(), list.data?.items] as const,
    ([keystrokes], [before]) => (keystrokes === before ? followItems() : afterTyping()),
    { flush: 'post' },
  )
  if (view.isTyping) afterTyping()
  else start(forOpening)

  useActiveOption(
    () => view.input,
    () => list.highlightedElement,
    !search.hasOuterInput || !!options.inline,
  )
  onScopeDispose(() => {
    writeAttributes(view.input, { 'aria-activedescendant': undefined })
    highlight.set(undefined)
  })
}
