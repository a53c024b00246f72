import type { Item } from '../../composables/useMenu/Item.js'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { menuItemProps } from '../../composables/useMenuItem/useMenuItem.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

export interface MenuItemState {
  /** Whether it is highlighted. */
  highlighted: boolean
  /** Whether it is disabled, itself or through what it is in. */
  disabled: boolean
}

export const itemDeclarations: PropDeclarations<MenuItemOptions> = {
  value: null,
  label: String,
  disabled: BOOLEAN,
  closeOnClick: BOOLEAN,
  nativeButton: BOOLEAN,
}

/** Its render reads both of these anyway, so they need not be getters. */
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
