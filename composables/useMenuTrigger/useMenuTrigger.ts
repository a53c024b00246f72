import { findOwner } from '../../src/reactivity/context.js'
import { triggerApi } from '../popup/popupApi.js'
import { MENU } from '../useMenu/Menu.js'
import { menuTrigger } from '../useMenu/menuTrigger.js'
import { submenuTrigger } from '../useMenu/submenuTrigger.js'
import type { UseMenuTriggerParameters, UseMenuTriggerReturnValue } from './useMenuTrigger.types.js'

/** One of a menu's triggers, for a component of your own that re-renders alone. */
export function useMenuTrigger<Payload = unknown>(
  parameters: UseMenuTriggerParameters<Payload> = {},
): UseMenuTriggerReturnValue {
  const menu = findOwner(parameters.menu, MENU, 'useMenuTrigger', 'menu', 'useMenu')
  return triggerApi(menu, menu.parent ? submenuTrigger : menuTrigger, parameters)
}
