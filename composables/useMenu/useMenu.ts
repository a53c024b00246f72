import { fromHandle } from '../../src/reactivity/context.js'
import { sharedOptions } from '../popup/sharedOptions.js'
import { BAR, Menu, MENU } from './Menu.js'
import { menuApi } from './menuApi.js'
import { menuTrigger } from './menuTrigger.js'
import { submenuTrigger } from './submenuTrigger.js'
import type { UseMenuParameters, UseMenuReturnValue } from './useMenu.types.js'

/** A menu and its trigger, for your own elements. The result is also a `handle` for the menu's parts. */
export function useMenu<Payload = unknown, Item = unknown>(
  parameters: UseMenuParameters<Item> = {},
): UseMenuReturnValue<Payload> {
  const parent =
    parameters.parent && fromHandle(parameters.parent, MENU, 'The `parent` of useMenu()', 'useMenu')
  const bar =
    parameters.menubar && fromHandle(parameters.menubar, BAR, 'The `menubar` of useMenu()', 'useMenubar')
  const menu = new Menu(...sharedOptions(parameters), parent, bar)
  return menuApi(menu, parameters, parent ? submenuTrigger : menuTrigger)
}
