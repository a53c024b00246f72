import { flag } from '../../src/props/flag.js'
import type { Menu } from '../useMenu/Menu.js'

/** What a button or a submenu's item says of the menu that it opens. */
export const expandedAttributes = (menu: Menu, open: boolean) => ({
  'aria-expanded': open,
  'aria-controls': open ? menu.content.view.listId : undefined,
  'data-popup-open': flag(open),
})
