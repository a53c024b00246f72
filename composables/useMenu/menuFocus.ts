import { nextTick, onScopeDispose, unref, watch } from 'vue'
import { labelledOn, pathOf } from '../../src/dom/elements.js'
import { focus, focusedNear, handFocus } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { saveSelection } from '../../src/dom/selection.js'
import { useFocusTaken } from '../../src/layers/focusOut.js'
import { isWithin } from '../../src/layers/stack.js'
import { useReturnFocus } from '../../src/layers/useReturnFocus.js'
import type { Change } from '../../src/popup/Popup.js'
import { during } from '../../src/reactivity/effects.js'
import type { Menu } from './Menu.js'

/** Brings focus into a menu each time that it is entered: to an item after a key, and else to the popup. */
export function useEntryFocus(
  { popup, anchoring, items, root }: Menu,
  surface: HTMLElement,
  onEnter: () => void,
) {
  /** A field or button of the user's own may have focused itself on mounting. */
  function isOnOwnContent(focused: HTMLElement | undefined) {
    if (!focused || focused === popup.view.popup || focused === items.field) return false
    return isWithin(surface, pathOf(focused)) && !items.registry.keyOf(focused)
  }

  function enter({ entry, event }: Change) {
    if (entry === 'hover') return
    onEnter()
    if (isOnOwnContent(focusedNear(surface))) return

    items.set(undefined)
    if (entry === 'first' || entry === 'last') items.collection.move(entry, event)
    // On a touch screen, focusing the filter field would cover the items with a keyboard.
    if (root.pointerType === 'touch') focus(popup.view.popup, true)
    else items.focus()
  }

  during(() => popup.view.popup && popup.view.cause, enter)
  // Its height may depend on the room that positioning finds.
  watch(
    () => anchoring.isPlaced && anchoring.side,
    () => items.collection.reveal(),
    { flush: 'post' },
  )
}

/** Closes a menu when focus goes to something that is no part of it. */
export function useCloseOnFocusOut(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu
  const isParkedAt = (path: EventTarget[]) => !!root.isParked && path[0] === root.home
  // A hovered submenu leaves focus in its parent.
  const isInTree = (path: EventTarget[]) => !!parent && isWithin(root.popup.surface, path)

  // A press on the button's label would give focus to whatever is around that, and its click then reopen the menu.
  listenToPage(surface, 'mousedown', (event) => {
    if (menu.button && labelledOn(event.composedPath()) === menu.button) event.preventDefault()
  })
  useFocusTaken({
    surface,
    isOwn: (path) => menu.isOnButton(path) || isParkedAt(path) || isInTree(path),
    onFocusOut: (event) => popup.close('focus-out', event),
  })
}

/** Gives focus back to a menu's button, or to the menu around it. */
export function useExitFocus(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu
  let wasHovered = false

  during(
    () => popup.open && popup.view.cause,
    () => (wasHovered = popup.isHovered),
  )

  function getClosing() {
    const { closing } = popup
    // Its parent, or the next menu of its bar, sees to focus.
    const isTakenCareOf = parent ? !parent.popup.open : closing?.reason === 'sibling-open'
    return isTakenCareOf ? undefined : closing
  }

  const { previousFocus } = useReturnFocus({
    surface,
    getTrigger: () => popup.triggerElement,
    timer: popup.timer,
    getClosing,
    getReturnTarget: () => menu.home,
    wasOnlyHovered: ({ reason }) => wasHovered && reason !== 'item-press',
    isPick: ({ reason }) => reason === 'item-press',
    getFinalFocus: () => menu.finalFocus,
    getPointerType: () => root.pointerType,
    focusOwner: parent && (() => parent.items.focus()),
  })
  if (!pathOf(previousFocus).includes(surface)) menu.previousFocus = previousFocus
}

/** Remembers the page's text selection, for an item such as Bold to work on. */
export function useSavedSelection(menu: Menu, surface: HTMLElement) {
  menu.restoreSelection = saveSelection(surface)
  onScopeDispose(() => (menu.restoreSelection = undefined))
}

/**
 * Sends focus home just before an item's listeners run. A dialog that one of them opens remembers what had
 * focus, and the item will be gone when the dialog closes.
 */
export function parkFocus({ popup, items, root }: Menu, item: HTMLElement) {
  const { home } = root
  if (!home || unref(root.finalFocus) === false) return

  /** If they kept the menu open, focus belongs in it again. */
  async function unpark() {
    clearTimeout(fallback)
    item.removeEventListener('click', unpark)
    await nextTick()
    root.isParked = false
    if (popup.open && focusedNear(home!) === home) items.focus()
  }

  root.isParked = true
  handFocus(home, !!root.pointerType)
  // Added last, it runs after them, unless one of them stops the click.
  item.addEventListener('click', unpark)
  const fallback = setTimeout(unpark)
}
