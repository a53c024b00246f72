import { onScopeDispose } from 'vue'
import { mayUseOrcaIn } from '../aria/orca.js'
import { pageOf, pathOf } from '../dom/elements.js'
import { isByPointer, isTouch } from '../dom/events.js'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { nonModalRegions } from '../layers/nonModalRegions.js'
import { findBehind, without } from '../layers/pageBehind.js'
import { layersAbove, type Layer } from '../layers/stack.js'
import { useFocusTrap } from '../layers/useFocusTrap.js'
import { useInert } from '../layers/useInert.js'
import { useInertAfterFocus } from '../layers/useInertAfterFocus.js'
import { useScrollLock } from '../layers/useScrollLock.js'
import { withGuards } from '../layers/useTabGuards.js'
import { useTabAfterTrigger } from '../layers/useTabAfterTrigger.js'
import { during } from '../reactivity/effects.js'
import type { DialogCore } from './DialogCore.js'
import { useAnnouncedTitle } from './useAnnouncedTitle.js'

/**
 * A second tap may follow a press at once, and must meet the page as it will stay. The mouse in Firefox is the exception:
 * without a pause, Orca announces the dialog there only by chance.
 */
const isInertAtOnce = (opening: Event | undefined, near: Node) =>
  isByPointer(opening) && (isTouch(opening) || !mayUseOrcaIn('Firefox', near))

/**
 * Traps focus in a dialog and blocks the page, as far as the dialog is modal. Returns a function that tells whether an
 * event path is on the dialog's background. For a modal, that excludes elements added above it since it opened.
 */
export function useModality(dialog: DialogCore, layer: Layer, content: HTMLElement) {
  const { popup } = dialog
  const page = pageOf(content)
  let isBehind: ((path: EventTarget[]) => boolean) | undefined

  const getReachable = () =>
    [
      ...[layer, ...layersAbove(layer)].flatMap(({ getElements }) => getElements()),
      ...nonModalRegions,
    ].flatMap(withGuards)

  const isBackground = (path: EventTarget[]) =>
    !isBehind ||
    isBehind(path) ||
    path.includes(popup.view.backdrop!) ||
    pathOf(unshadowed(layer.surface).parentNode).includes(path[0]!)

  function trap() {
    const behind = findBehind(page, popup.elements)
    isBehind = (path) => behind.isOn(path) && !getReachable().some((element) => path.includes(element))
    onScopeDispose(() => (isBehind = undefined))
    useFocusTrap(layer, content, isBehind)
    during(
      () => dialog.blocksPage,
      () => block(behind.elements),
      'sync',
    )
  }

  function block(elements: Element[]) {
    // Nothing is measured between these two calls, so the browser restyles the page only once.
    if (dialog.locksScrolling) useScrollLock(page)
    const getInert = () => without(elements, getReachable())
    if (isInertAtOnce(popup.view.cause?.event, content)) {
      useInert(getInert)
      useAnnouncedTitle(dialog, content)
    } else useInertAfterFocus(popup.view.backdrop ?? popup.view.viewport ?? layer.surface, getInert)
    // A press on the background would blur the dialog without focusing anything else.
    listenToPage(content, 'mousedown', (event) => {
      if (isBackground(event.composedPath()) && !isOnScrollbar(event)) event.preventDefault()
    })
  }

  // The trap ends synchronously, so that the page is no longer inert when other closing layers return focus.
  during(() => popup.open && dialog.trapsFocus, trap, 'sync')
  during(
    () => !dialog.trapsFocus,
    () => useTabAfterTrigger(layer, content),
  )
  return isBackground
}
