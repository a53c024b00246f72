import { useEventListener } from '@vueuse/core'
import { nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { isInert, matches, pathOf } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isComposing, targetOf } from '../../src/dom/events.js'
import { focus, focusedNear, transferFocus, isFocused } from '../../src/dom/focus.js'
import { unlessFocusArrives } from '../../src/dom/focusTransit.js'
import { listen, listenToPage } from '../../src/dom/listen.js'
import { focusNearest, guardFocus, isLost, markPlace } from '../../src/layers/lostFocus.js'
import { layerOn, layersAround, layersOf } from '../../src/layers/stack.js'
import { useTabGuards, withGuards } from '../../src/layers/useTabGuards.js'
import { returnFocusTargets } from '../../src/layers/returnFocusTargets.js'
import { during } from '../../src/reactivity/effects.js'
import type { Toaster } from './Toaster.js'
import type { ToastItem } from './ToastItem.js'

/**
 * Lets F6 move focus to the toasts. When the focused toast closes, focus moves to the next toast or back to the page.
 */
export function useToasterFocus(toaster: Toaster, viewport: HTMLElement) {
  const { view } = toaster
  const isInside = (path: EventTarget[]) =>
    path.includes(viewport) ||
    layersAround(path).some(({ getTrigger }) => viewport.contains(getTrigger() ?? null))
  const isEnteredByF6 = shallowRef(false)
  /** The elements that focus can return to, best first. */
  let returnTargets: HTMLElement[] = []
  let place: Range | undefined
  let focusedItem: ToastItem | undefined

  const itemOn = (path: EventTarget[]) =>
    toaster.toasts.value
      .map((toast) => toaster.items.get(toast))
      .find((item) => path.includes(item?.popup.view.popup as EventTarget))

  function returnFocus() {
    const top = layersOf(viewport.ownerDocument)
      .findLast(({ isHint }) => !isHint)
      ?.getContent()
    const target = [...returnTargets, top].find((each) => each && !isLost(each) && !isInert(each))
    const isByPointer = !view.isFocused
    // A toast's action may remove the element that focus returns to, for example by undoing the creation of its row.
    if (target) {
      transferFocus(target, isByPointer)
      guardFocus(target, place, isByPointer)
    } else {
      if (place) focusNearest(place, isByPointer)
      if (isFocused(viewport)) focusedNear(viewport)!.blur()
    }
    isEnteredByF6.value = view.isFocused = false
  }

  listenToPage(viewport, 'focusin', (event) => {
    const path = event.composedPath()
    const from = (event.relatedTarget ?? undefined) as HTMLElement | undefined
    if (isInside(path) && from && !isInside(pathOf(from)) && !withGuards(viewport).includes(from)) {
      returnTargets = returnFocusTargets(from)
      place = markPlace(from)
    }
    focusedItem = itemOn(path)
    // Only keyboard focus pauses the timers. A click also leaves focus on a button, and would pause them forever.
    view.isFocused = isInside(path) && (isEnteredByF6.value || matches(targetOf(event), ':focus-visible'))
    if (!isInside(path) && !withGuards(viewport).includes(targetOf(event))) isEnteredByF6.value = false
  })
  listen(viewport, 'focusout', (event) => event.relatedTarget || (view.isFocused = false))

  listenToPage(viewport, 'keydown', (event) => {
    const canEnter = !event.defaultPrevented && toaster.open.value.length > 0
    if (event.key !== 'F6' || hasShortcutKey(event) || !canEnter) return
    event.preventDefault()
    if (isFocused(viewport)) return returnFocus()
    isEnteredByF6.value = true
    focus(viewport)
  })
  useEventListener(viewport, 'keydown', (event) => {
    const isOwn = !viewport.contains(layerOn(event.composedPath())?.surface ?? null)
    if (event.key !== 'Escape' || !isOwn || event.defaultMuiPrevented || isComposing(event)) return
    consume(event)
    if (event.repeat) return
    if (focusedItem) focusedItem.close()
    else returnFocus()
  })

  // Tab past the toasts returns focus to where F6 was pressed. It also returns focus under a modal, where the rest of
  // the page is inert.
  const isUnderModal = () => layersOf(viewport.ownerDocument).some(({ standsAlone }) => standsAlone)
  during(
    () => isEnteredByF6.value || (view.isFocused && isUnderModal()),
    () => useTabGuards(viewport, returnFocus),
  )

  watch(toaster.open, () => {
    if (!focusedItem || !(focusedItem.isClosing || focusedItem.toast.limited)) return
    const focused = focusedNear(viewport)
    if (focused && !isFocused(viewport)) return
    const open = toaster.open.value.slice(0, toaster.limit)
    const next = view.isFocused && (open[focusedItem.ahead.length] ?? open.at(-1))
    focusedItem = undefined
    if (next) void nextTick(() => focus(toaster.items.get(next)?.popup.view.popup))
    else unlessFocusArrives(viewport, returnFocus)
  })
  onScopeDispose(() => {
    if (isFocused(viewport)) returnFocus()
    view.isFocused = false
  })
}
