import { flag } from '../../src/props/flag.js'
import type { Menu } from '../useMenu/Menu.js'

/** The attributes by which a trigger shows that its menu is open. */
export const expandedAttributes = (menu: Menu, open: boolean) => ({
  'aria-expanded': open,
  'aria-controls': open ? menu.content.view.listId : undefined,
  'data-popup-open': flag(open),
})
