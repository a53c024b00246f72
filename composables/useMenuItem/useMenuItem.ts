import { computed } from 'vue'
import { isNative, pressableProps } from '../../src/press/pressableProps.js'
import { warnOfSelectListener } from '../../src/press/warnOfSelectListener.js'
import { flag } from '../../src/props/flag.js'
import { rootSlot } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import { Item, type ItemOwner } from '../useMenu/Item.js'
import { MENU } from '../useMenu/Menu.js'
import type { MenuItemOptions } from '../useMenu/useMenu.types.js'
import type { MenuParameter, UseMenuItemParameters, UseMenuItemReturnValue } from './useMenuItem.types.js'

/** A menu item, for use in your own component, which then re-renders without its parent. */
export function useMenuItem(parameters: UseMenuItemParameters = {}): UseMenuItemReturnValue {
  const options = readParameters<MenuItemOptions>(parameters)
  const item = new Item(findMenu(parameters, 'useMenuItem').content, options)
  return itemApi(item, parameters, (external) => menuItemProps(item, external))
}

export const findMenu = ({ menu }: MenuParameter, user: string) =>
  findOwner(menu, MENU, user, 'menu', 'useMenu')

const createHandleClick = (item: Item) => (event: Event) => item.pick(event)

export const menuItemProps = (item: Item, external: Props, tag?: string) =>
  ownItemProps(item, { onClick: createHandleClick(item) }, external, tag)

/** Adds the props of an item that is its own component, and so can render its highlight. */
export function ownItemProps(item: Item, own: Props, external: Props, tag?: string) {
  own.ref = item.ref
  own['data-highlighted'] = flag(item.highlighted)
  return anyItemProps(item.owner, item.options, item.disabled, own, external, tag)
}

/** Adds the props that every item has. */
export function anyItemProps(
  owner: ItemOwner,
  options: MenuItemOptions,
  disabled: boolean,
  own: Props,
  external: Props,
  tag?: string,
) {
  if (process.env.NODE_ENV !== 'production')
    warnOfSelectListener(
      owner,
      external,
      '<MenuItem>',
      'To keep the menu open, set `:close-on-click="false"`.',
    )
  own.role ??= 'menuitem'
  own.tabindex = -1
  Object.assign(own, owner.attributesFor(options))
  const native = isNative(options.nativeButton, tag, false)
  return pressableProps({ native, disabled, focusable: true }, own, external)
}

export function itemApi(item: Item, refs: RootRefParameter, getProps: (external: Props) => Props) {
  return {
    highlighted: computed(() => item.highlighted),
    disabled: computed(() => item.disabled),
    ...rootSlot(refs, getProps),
  }
}
