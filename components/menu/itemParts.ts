import type { Item } from '../../composables/useMenu/Item.js'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { menuItemProps } from '../../composables/useMenuItem/useMenuItem.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

export interface MenuItemState {
  /** Whether it is highlighted. */
  highlighted: boolean
  /** Whether the item, its group or its menu is disabled. */
  disabled: boolean
}

export const itemDeclarations: PropDeclarations<MenuItemOptions> = {
  value: null,
  label: String,
  disabled: BOOLEAN,
  closeOnClick: BOOLEAN,
  nativeButton: BOOLEAN,
}

/** The item's render reads both values anyway, so they need not be getters. */
export const itemState = (item: Item): MenuItemState => ({
  highlighted: item.highlighted,
  disabled: item.disabled,
})

export class ItemView {
  constructor(private readonly item: Item) {}

  get state() {
    return itemState(this.item)
  }

  props(external: Props, tag?: string) {
    return menuItemProps(this.item, external, tag)
  }
}
