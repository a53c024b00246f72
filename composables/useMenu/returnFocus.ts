import { nextTick, onScopeDispose, unref } from 'vue'
import { pathOf } from '../../src/dom/elements.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { during } from '../../src/reactivity/effects.js'
import type { Change } from '../popup/Popup.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'

const finalFocusOf = (menu: Menu) => unref(menu.popupPart?.finalFocus ?? menu.options.finalFocus)

/** Hands focus back as the menu starts to close, unless something else has taken it by then. */
export function returnFocus(menu: Menu, surface: HTMLElement) {
  const { view, parent, root } = menu
  const focusedNow = () => focusedNear(menu.triggerElement ?? surface)
  const before = focusedNow()
  let wasHovered = false

  if (!pathOf(before).includes(surface)) menu.previousFocus = before
  during(
    () => menu.open && view.cause,
    () => (wasHovered = menu.hovered),
  )

  function giveBack({ reason, event }: Change, home: HTMLElement | undefined) {
    const focused = focusedNow()
    // Submenus that close along with this menu are inert by now, as it is.
    const isInside = pathOf(focused).some(
      (node) => node === surface || (node as Element).hasAttribute?.('inert'),
    )
    if (menu.open || (focused && !isInside && focused !== menu.home)) return
    // Hovering took focus from nothing, so there is nothing to give back.
    if (wasHovered && !isInside && reason !== 'item-press' && focused === before) return

    const given = finalFocusOf(menu)
    const choice = typeof given === 'function' ? given(event ? (root.pointerType ?? 'keyboard') : '') : given
    if (choice === false) return
    if (parent && !toElement(choice)) parent.items.focus()
    else focus(toElement(choice) ?? home, !!root.pointerType)
  }

  onScopeDispose(() => {
    const { cause } = view
    if (!cause || cause.open || parent?.open === false) return
    if (cause.reason === 'focus-out' || (cause.reason === 'sibling-open' && !parent)) return

    const home = (wasHovered && cause.reason !== 'item-press' && before) || menu.home
    // The press that closed it is about to move focus itself: to what was pressed, or to nowhere.
    if (cause.reason === 'outside-press') menu.timer.start(0, () => giveBack(cause, home))
    else giveBack(cause, home)
  })
}

/**
 * Sends focus home just before an item's listeners run. A dialog that one of them opens remembers what had
 * focus, and the item will be gone when the dialog closes.
 */
export function parkFocus(item: Item) {
  const { menu, element } = item
  const { root } = menu
  const { home } = root
  if (!item.closesOnClick || !home || finalFocusOf(root) === false) return

  root.isParked = true
  focus(home, !!root.pointerType)
  // Added last, it runs after them. If they kept the menu open, focus belongs in it again.
  element!.addEventListener(
    'click',
    async () => {
      await nextTick()
      root.isParked = false
      if (menu.open && focusedNear(home) === home) menu.items.focus()
    },
    { once: true },
  )
}
