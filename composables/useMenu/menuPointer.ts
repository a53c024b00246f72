import { isWithin } from '../../src/layers/stack.js'
import { useCloseOnLeave } from '../../src/popup/useCloseOnLeave.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'

/** Handles a pointer move onto an item, or off all items. */
export function hoverItem(menu: Menu, item: Item | undefined, event: PointerEvent) {
  const { content, submenus } = menu
  if (submenus) submenus.hover(item, event)
  else if (menu.highlightsOnHover && (item || content.list.highlight.current !== undefined))
    content.pointAt(item, event)
}

/** Closes a hovered menu when the pointer leaves it, and a submenu when the pointer goes on to another item. */
export function useMenuCloseOnLeave(menu: Menu, surface: HTMLElement) {
  const { popup, parent, root } = menu

  useCloseOnLeave(menu, surface, (path, hasVisited) =>
    parent ? isWithin(root.popup.surface, path) || (popup.isHovered && !hasVisited) : popup.isHovered,
  )
}

/** The item that an event happened on, in a menu or in its open submenus. */
export const itemOn = ({ child, content }: Menu, event: Event): Item | undefined =>
  (child && itemOn(child, event)) ?? content.registry.keyOn(event)
