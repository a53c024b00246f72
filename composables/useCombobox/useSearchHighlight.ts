import { onScopeDispose, watch, watchPostEffect } from 'vue'
import { elementsAround } from '../../src/dom/elements.js'
import { ensureId } from '../../src/dom/ensureId.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { writeAttributes } from '../../src/dom/write.js'
import { isEqual } from '../../src/picker/itemText.js'
import { keyOf } from '../../src/picker/OptionList.js'
import type { Search } from './Search.js'

/** A new query starts the list from its top. */
function scrollToTop({ list, popup }: Search) {
  if (!list.element) return
  const around = elementsAround(list.element)
  const boxes = [list.element, ...around.slice(0, around.indexOf(popup.view.popup!) + 1)]
  for (const box of [...boxes, list.element.firstElementChild])
    if (box && unshadowed(box).scrollTop) unshadowed(box).scrollTop = 0
}

/** Where the highlight is when the user has not put it anywhere: on opening, after typing, and as items come and go. */
export function useSearchHighlight(search: Search) {
  const { list, matches, popup, view, options } = search
  const { collection } = list
  const go = (key: unknown) => collection.moveTo(key, { reason: 'none' })
  let highlightedValue: unknown = null
  /** Finds the item to highlight, for as long as the items that it is waiting for may still come. */
  let pending: (() => unknown) | undefined

  const first = () => list.firstEnabled()
  const always = () => (options.autoHighlight === 'always' ? first() : undefined)

  function forOpening() {
    const entry = popup.view.cause?.entry
    const edge = entry === 'first' ? first() : entry === 'last' ? list.firstEnabled(-1) : undefined
    return (options.inline ? undefined : search.selectedKey) ?? edge ?? always()
  }

  function start(find: () => unknown, isNewQuery = false) {
    if (isNewQuery) scrollToTop(search)
    const key = find()
    go(key)
    // What a server answers replaces the results that are showing now.
    pending = key === undefined || (isNewQuery && matches.isExternal) ? find : undefined
  }

  function afterTyping() {
    if (search.query) start(() => (options.autoHighlight ? first() : undefined), true)
    else start(() => search.selectedKey ?? always(), true)
  }

  function followItems() {
    const key = pending?.()
    if (key !== undefined && key !== collection.current) {
      pending = undefined
      return go(key)
    }
    if (list.highlighted) {
      // A virtualiser has taken away what the mouse was on, so Enter must not pick it.
      const isScrolledAway = view.highlightReason === 'pointer' && !collection.element
      if (isScrolledAway && options.autoHighlight !== 'always') go(undefined)
      return
    }
    // The item may have been replaced by an equal one.
    const isLost = collection.current !== undefined
    const again =
      isLost &&
      options.isItemEqualToValue &&
      list.values.find((value) => isEqual(options, value, highlightedValue))
    const fallback = () => (isLost && options.autoHighlight && search.query ? first() : always())
    go(again ? keyOf(again) : fallback())
  }

  watch(
    () => [collection.current, view.highlightReason],
    () => {
      highlightedValue = list.highlighted?.value ?? highlightedValue
      if (view.highlightReason !== 'none') pending = undefined
    },
    { flush: 'sync' },
  )
  watch(
    () => [view.keystrokes, list.registry.track(), list.data?.values] as const,
    ([keystrokes], [before]) => (keystrokes === before ? followItems() : afterTyping()),
    { flush: 'post' },
  )
  if (view.isTyping) afterTyping()
  else start(forOpening)

  watchPostEffect(() =>
    writeAttributes(view.input, { 'aria-activedescendant': ensureId(collection.element) }),
  )
  onScopeDispose(() => {
    writeAttributes(view.input, { 'aria-activedescendant': undefined })
    collection.set(undefined)
  })
}
