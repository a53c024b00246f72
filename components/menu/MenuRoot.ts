import { inject, type PublicProps } from 'vue'
import { usePopupLifetime } from '../../composables/popup/usePopupLifetime.js'
import { BAR, Menu, MENU } from '../../composables/useMenu/Menu.js'
import type { MenuHandle, MenuOptions } from '../../composables/useMenu/useMenu.types.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { rootProps } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { RootEvents, RootInstance } from '../popup/parts.types.js'
import { SURROUNDING_MENU } from '../popup/views.js'
import { menuOf } from './context.js'

export interface MenuRootProps<Payload = unknown> extends MenuOptions, RootEvents {
  /** A `useMenu()` result, to share this menu with triggers elsewhere. It is read once. */
  handle?: MenuHandle<Payload>
}

/** Holds a menu's state, and renders no element. Inside a `MenuPopup`, it is a submenu. */
export const MenuRoot = defineRoot<MenuRootProps, Menu>({
  name: 'MenuRoot',
  key: MENU,
  props: {
    ...rootProps,
    orientation: null,
    dir: null,
    loop: BOOLEAN,
    modal: BOOLEAN,
    openOnHover: BOOLEAN,
    delay: Number,
    closeDelay: Number,
    closeParentOnEsc: BOOLEAN,
  },
  setup(props, { emit }) {
    if (props.handle) return menuOf('MenuRoot', props.handle)
    const around = inject(SURROUNDING_MENU, undefined) as Menu | null | undefined
    const bar = around === undefined ? inject(BAR, undefined) : undefined
    return usePopupLifetime(new Menu(props, emit, around ?? undefined, bar))
  },
}) as new <Payload = unknown>(
  props: MenuRootProps<Payload> & PublicProps,
) => RootInstance<MenuRootProps<Payload>, Payload>
