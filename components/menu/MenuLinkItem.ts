import { Item } from '../../composables/useMenu/Item.js'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { definePart } from '../../src/render/definePart.js'
import { menuOf } from './context.js'
import { itemDeclarations, ItemView, type MenuItemState } from './itemParts.js'

export type MenuLinkItemProps = MenuItemOptions

/**
 * A link in a menu.
 * @attributes data-highlighted data-disabled
 */
export const MenuLinkItem = definePart<MenuLinkItemProps, MenuItemState, 'a'>({
  name: 'MenuLinkItem',
  tag: 'a',
  props: itemDeclarations,
  setup: (props) => new ItemView(new Item(menuOf().content, props)),
})
