import { isTouch } from '../../src/dom/events.js'
import { openAfterDelay } from '../popup/hoverIntent.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'

let lastPlace: string | undefined

export function notePointer(menu: Menu, event: PointerEvent) {
  menu.root.pointerType = (event.pointerType || 'mouse') as Menu['pointerType']
}

function hover(menu: Menu, item: Item | undefined, event: PointerEvent) {
  const { items } = menu
  const trigger = item?.trigger
  const submenu = trigger?.popup as Menu | undefined
  const isNew = item !== items.current.value

  // The trigger of an open submenu stays highlighted until another item takes over.
  if (item || (isNew && !menu.child)) items.highlight(item, 'pointer', event)
  if (!submenu) return
  if (isNew && submenu.opensOnHover) openAfterDelay(trigger!, event)
  submenu.pointer = event
  // With the pointer back on its trigger, nothing in the submenu is under it.
  if (submenu.open) submenu.items.set(undefined)
}

export function handlePointerMove(menu: Menu, event: PointerEvent) {
  // Safari reports a move when keys scroll the items under a still pointer.
  const place = `${event.screenX} ${event.screenY}`
  if (event.defaultMuiPrevented || isTouch(event) || (event.isTrusted && place === lastPlace)) return
  lastPlace = place
  notePointer(menu, event)

  const { items } = menu
  const item = items.on(event)
  items.deferredHover = menu.child?.travelling ? () => hover(menu, item, event) : undefined
  if (!items.deferredHover) hover(menu, item, event)
}

export function handlePointerLeave(menu: Menu, event: PointerEvent) {
  lastPlace = menu.items.deferredHover = undefined
  if (menu.open && menu.root.pointerType && !isTouch(event)) hover(menu, undefined, event)
}
