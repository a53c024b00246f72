import { nextTick, onScopeDispose, unref } from 'vue'
import { labelledControlOn, pathOf } from '../../src/dom/elements.js'
import { focus, focusedNear, transferFocus } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { saveSelection } from '../../src/dom/selection.js'
import { useFocusTaken } from '../../src/layers/focusOut.js'
import { isWithin } from '../../src/layers/stack.js'
import { useReturnFocus } from '../../src/layers/useReturnFocus.js'
import { useRevealWhenPlaced } from '../../src/popup/listPopup.js'
import type { Change } from '../../src/popup/Popup.js'
import { during } from '../../src/reactivity/effects.js'
import type { Menu } from './Menu.js'

/** Moves focus into a menu each time the user enters it: to an item after a key press, and otherwise to the popup. */
export function useEntryFocus(menu: Menu, surface: HTMLElement, onEnter: () => void) {
  const { popup, content, root } = menu

  /** A field or button that the app has put in the popup may have focused itself on mounting. */
  function isOnOwnContent(focused: HTMLElement | undefined) {
    if (!focused || focused === popup.view.popup || focused === content.field) return false
    return isWithin(surface, pathOf(focused)) && !content.registry.keyOf(focused)
  }

  function enter({ entry, event }: Change) {
    if (entry === 'hover') return
    onEnter()
    if (isOnOwnContent(focusedNear(surface))) return

    content.highlight(undefined)
    if (entry === 'first' || entry === 'last') content.list.move(entry, event)
    // On a touch screen, focusing the filter field would cover the items with a keyboard.
    if (root.pointerType === 'touch') focus(popup.view.popup, true)
    else content.focus()
  }

  during(() => popup.view.popup && popup.view.cause, enter)
  useRevealWhenPlaced(menu, () => content.list.reveal())
}

/** Closes a menu when focus moves to an element outside it. */
export function useCloseOnFocusOut(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu
  const isEarlyReturn = (path: EventTarget[]) =>
    !!root.hasReturnedFocusEarly && path[0] === root.returnFocusTarget
  // A hovered submenu leaves focus in its parent.
  const isInTree = (path: EventTarget[]) => !!parent && isWithin(root.popup.surface, path)

  // A `mousedown` on the button's `<label>` would move focus and close the menu. Its `click` would then reopen the menu.
  listenToPage(surface, 'mousedown', (event) => {
    if (menu.button && labelledControlOn(event.composedPath()) === menu.button) event.preventDefault()
  })
  useFocusTaken({
    surface,
    isOwn: (path) => menu.isOnButton(path) || isEarlyReturn(path) || isInTree(path),
    onFocusOut: (event) => popup.close('focus-out', event),
  })
}

/** Returns focus to a menu's button, or to its parent menu. */
export function useExitFocus(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu
  let wasHovered = false

  during(
    () => popup.open && popup.view.cause,
    () => (wasHovered = popup.isHovered),
  )

  function getClosing() {
    const { closing } = popup
    // A parent menu that closes too, or the next menu of a menubar, moves focus itself.
    const isHandledElsewhere = parent ? !parent.popup.open : closing?.reason === 'sibling-open'
    return isHandledElsewhere ? undefined : closing
  }

  const { previousFocus } = useReturnFocus({
    surface,
    getTrigger: () => popup.triggerElement,
    timer: popup.timer,
    getClosing,
    getReturnTarget: () => menu.returnFocusTarget,
    wasOnlyHovered: ({ reason }) => wasHovered && reason !== 'item-press',
    isPick: ({ reason }) => reason === 'item-press',
    getFinalFocus: () => menu.finalFocus,
    getPointerType: () => root.pointerType,
    focusOwner: parent && (() => parent.content.focus()),
  })
  if (!pathOf(previousFocus).includes(surface)) menu.previousFocus = previousFocus
}

/** Remembers the page's text selection, for an item such as Bold to work on. */
export function useSavedSelection(menu: Menu, surface: HTMLElement) {
  menu.restoreSelection = saveSelection(surface)
  onScopeDispose(() => (menu.restoreSelection = undefined))
}

/**
 * Returns focus to the trigger just before an item's `click` listeners run. A dialog that a listener opens remembers
 * the focused element, and the item will be gone by the time that dialog closes.
 */
export function returnFocusEarly({ popup, content, root }: Menu, item: HTMLElement) {
  const target = root.returnFocusTarget
  if (!target || unref(root.finalFocus) === false) return

  /** If the listeners kept the menu open, focus moves back into the menu. */
  async function afterListeners() {
    clearTimeout(fallback)
    item.removeEventListener('click', afterListeners)
    await nextTick()
    root.hasReturnedFocusEarly = false
    if (popup.open && focusedNear(target!) === target) content.focus()
  }

  root.hasReturnedFocusEarly = true
  transferFocus(target, !!root.pointerType)
  // This listener is added last, so it runs after the others. The timer covers a listener that stops the event.
  item.addEventListener('click', afterListeners)
  const fallback = setTimeout(afterListeners)
}
