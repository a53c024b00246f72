import { toRef } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import { Item } from '../useMenu/Item.js'
import { itemProps } from '../useMenu/itemProps.js'
import { MENU } from '../useMenu/Menu.js'
import type { MenuParameter, UseMenuItemParameters, UseMenuItemReturnValue } from './useMenuItem.types.js'

export const findMenu = ({ menu }: MenuParameter, user: string) =>
  findOwner(menu, MENU, user, 'menu', 'useMenu')

export function itemApi(item: Item, parameters: RootRefParameter, getProps: (external: Props) => Props) {
  return {
    highlighted: toRef(() => item.highlighted.value),
    disabled: toRef(() => item.disabled),
    ...rootSlot(parameters, getProps),
  }
}

/** A menu item, for a component of your own that re-renders alone. */
export function useMenuItem(parameters: UseMenuItemParameters = {}): UseMenuItemReturnValue {
  const item = new Item(findMenu(parameters, 'useMenuItem'), parameters)
  return itemApi(item, parameters, (external) => itemProps(item, external))
}
