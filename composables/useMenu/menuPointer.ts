import { pointerTypeOf } from '../../src/dom/events.js'
import { useSafeArea } from '../../src/hover/useSafeArea.js'
import { isWithin } from '../../src/layers/stack.js'
import { clickFor } from '../../src/press/clickFor.js'
import { useDragRelease } from '../../src/press/useDragRelease.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'

export function notePointer({ root }: Menu, event: PointerEvent) {
  root.pointerType = pointerTypeOf(event)
}

/** The pointer is on an item, or on none. */
export function hoverItem(menu: Menu, item: Item | undefined, event: PointerEvent) {
  const { items, submenus } = menu
  if (submenus) submenus.hover(item, event)
  else if (menu.highlightsOnHover && (item || items.collection.current !== undefined))
    items.pointAt(item, event)
}

/** Closes a hovered menu when the pointer leaves it, and a submenu when the pointer goes on to another item. */
export function useCloseOnLeave(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu

  useSafeArea({
    surface,
    intent: menu.hover,
    getTrigger: () => popup.triggerElement,
    isHovered: () => popup.isHovered,
    getCloseDelay: () => menu.closeDelay,
    closesAt: (path, hasVisited) =>
      parent ? isWithin(root.popup.surface, path) || (popup.isHovered && !hasVisited) : popup.isHovered,
    close: (event) => popup.close('trigger-hover', event),
  })
}

/** Lets the press that opened a menu go on to pick an item. */
export function useDragToPick(menu: Menu, surface: HTMLElement) {
  const { popup } = menu
  const press = popup.view.cause?.event as MouseEvent | undefined
  // In a menubar, the drag may have begun on another menu's trigger.
  const isHeld = press?.type === 'mousedown' || (!popup.isHovered && !!press?.buttons)
  if (!isHeld) return

  useDragRelease(surface, press!, (event) => {
    const path = event.composedPath()
    const item = itemOn(menu, event)?.element
    if (item) clickFor(event, item)
    else if (!isWithin(surface, path) && !path.includes(popup.triggerElement!))
      popup.close('cancel-open', event)
  })
}

const itemOn = ({ child, items }: Menu, event: Event): Item | undefined =>
  (child && itemOn(child, event)) ?? items.registry.keyOn(event)
