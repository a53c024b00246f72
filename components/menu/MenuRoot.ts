import type { PublicProps } from 'vue'
import { BAR, Menu, MENU } from '../../composables/useMenu/Menu.js'
import { useMenuBehaviours } from '../../composables/useMenu/useMenu.js'
import type { MenuEvents, MenuHandle, MenuOptions } from '../../composables/useMenu/useMenu.types.js'
import { enclosedBy } from '../../src/reactivity/enclosure.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { hoverDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { OpenModelProps, RootInstance } from '../popup/parts.types.js'
import { menuOf } from './context.js'
import { menuDeclarations } from './declarations.js'

export interface MenuRootProps<Payload = unknown> extends MenuOptions, MenuEvents, OpenModelProps {
  /** A `useMenu()` result, to share this menu with triggers elsewhere. It is read once. */
  handle?: MenuHandle<Payload>
}

/**
 * Holds a menu's state, and renders no element. Inside a `MenuPopup`, it is a submenu. Its template ref has `close()`
 * and `unmount()`.
 */
export const MenuRoot = defineRoot<MenuRootProps, Menu>({
  name: 'MenuRoot',
  keys: [MENU],
  props: { ...menuDeclarations, ...hoverDeclarations, closeParentOnEsc: BOOLEAN },
  emits: ['itemHighlighted'],
  create(props, emit) {
    const menu = new Menu(props, emit, { parent: enclosedBy(MENU), bar: enclosedBy(BAR) })
    useMenuBehaviours(menu)
    return menu
  },
  fromHandle: (handle) => menuOf(handle),
}) as new <Payload = unknown>(
  props: MenuRootProps<Payload> & PublicProps,
) => RootInstance<MenuRootProps<Payload>, Payload>
