import { listProps } from '../../composables/useMenuFilter/useMenuFilter.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { menuOf } from './context.js'

export type MenuListProps = NoProps

/** Holds the items of a popup that also has a `MenuInput`, and has `role="menu"` in place of the popup. */
export const MenuList = definePart<MenuListProps, NoProps>({
  name: 'MenuList',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const menu = menuOf()
    return { state: {}, props: (external) => listProps(menu, external) }
  },
})
