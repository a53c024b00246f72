import { nextTick, onScopeDispose, watch } from 'vue'
import { pathOf, windowOf } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { during } from '../../src/reactivity/effects.js'
import { isWithin } from '../popup/openPopups.js'
import { handleMenuKey } from './keyboard.js'
import type { Menu } from './Menu.js'

/** Brings focus into an open menu, brings it back when the page drops it, and closes the menu when it leaves. */
export function holdFocus(menu: Menu, surface: HTMLElement) {
  const { items, view } = menu
  const isInside = (element: Element | undefined) => isWithin(menu, pathOf(element))
  let isActive = true
  let hadFocus = false

  during(
    () => view.popup && view.cause,
    ({ entry, event }) => {
      if (entry === 'hover') return
      hadFocus = true
      // A field or button of the user's own may have focused itself on mounting.
      const focused = focusedNear(surface)
      if (
        isInside(focused) &&
        focused !== view.popup &&
        !items.byElement.has(focused!) &&
        focused !== items.field.value
      )
        return

      items.set(undefined)
      if (entry === 'first' || entry === 'last') items.move(entry, event)
      // On a touch screen, focusing the filter field would cover the items with a keyboard.
      if (menu.root.pointerType === 'touch') focus(view.popup, true)
      else items.focus()
    },
  )
  // Its height may depend on the room that positioning finds.
  watch(
    () => view.side,
    () => items.reveal(),
    { flush: 'post' },
  )

  /** An element loses focus without a trace when it is removed, moved or hidden. */
  function recover() {
    const isLost = hadFocus && !focusedNear(surface) && menu.submenus?.child?.hovered !== false
    if (isLost) items.focus()
    return isLost
  }
  const observer = new (windowOf(surface).MutationObserver)(recover)
  observer.observe(surface, { childList: true, subtree: true })
  listenToPage(surface, 'keydown', (event) => recover() && handleMenuKey(menu, event))

  listenToPage(surface, 'focusin', async (event) => {
    hadFocus = isWithin(menu, event.composedPath())
    if (hadFocus) return
    // If an item's handler moved focus, the press that closes the menu is still to come, and is the real reason.
    await nextTick()
    const focused = focusedNear(surface)
    const path = pathOf(focused)
    const isAtHome = menu.isTrigger(path) || (menu.root.isParked && focused === menu.root.home)
    // A hovered submenu leaves focus in its parent.
    const isWithParent = menu.parent && isWithin(menu.root, path)
    if (isActive && focused && !isInside(focused) && !isAtHome && !isWithParent) {
      menu.request(false, { reason: 'focus-out', event })
    }
  })

  onScopeDispose(() => {
    isActive = false
    observer.disconnect()
    items.typeahead.reset()
  })
}
