import { isTouch } from '../../src/dom/events.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'

let lastPlace: string | undefined

export function notePointer(menu: Menu, event: PointerEvent) {
  menu.root.pointerType = (event.pointerType || 'mouse') as Menu['pointerType']
}

function hover({ items, submenus }: Menu, item: Item | undefined, event: PointerEvent) {
  if (submenus) submenus.hover(item, event)
  else if (item || items.current.value) items.highlight(item, 'pointer', event)
}

export function handlePointerMove(menu: Menu, event: PointerEvent) {
  // Safari reports a move when keys scroll the items under a still pointer.
  const place = `${event.screenX} ${event.screenY}`
  if (event.defaultMuiPrevented || isTouch(event) || (event.isTrusted && place === lastPlace)) return
  lastPlace = place
  notePointer(menu, event)
  hover(menu, menu.items.on(event), event)
}

export function handlePointerLeave(menu: Menu, event: PointerEvent) {
  lastPlace = undefined
  if (menu.open && menu.root.pointerType && !isTouch(event)) hover(menu, undefined, event)
}
