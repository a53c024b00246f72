import { distance } from '../../src/dom/events.js'
import { listenToPage } from '../../src/dom/listen.js'
import { isWithin, popupOn } from '../popup/openPopups.js'
import type { Menu } from './Menu.js'

/** Pixels that a click may wander and still be a click, which picks nothing even if the popup is now under it. */
const WANDER = 8

/** Lets the press that opened a menu go on to pick an item: press, drag and release. */
export function dragRelease(menu: Menu, surface: HTMLElement) {
  const { cause } = menu.view
  let press = menu.parent ? undefined : (cause?.event as MouseEvent | undefined)
  // In a menubar, the drag may have begun on another menu's trigger.
  const isHeld = press?.type === 'mousedown' || (!menu.hovered && !!press?.buttons)
  if (!isHeld) return

  listenToPage(surface, 'pointerdown', () => (press = undefined))
  listenToPage(surface, 'mouseup', (event) => {
    const wasDragged = press && distance(press, event) > WANDER
    press = undefined
    if (!wasDragged) return

    const path = event.composedPath()
    if (isWithin(menu, path)) (popupOn(path) as Partial<Menu>).items?.on(event)?.element?.click()
    else if (!path.includes(menu.triggerElement!)) menu.request(false, { reason: 'cancel-open', event })
  })
}
