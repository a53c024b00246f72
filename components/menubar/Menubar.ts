import { menubarProps, provideMenubar } from '../../composables/useMenubar/useMenubar.js'
import type { MenubarOptions } from '../../composables/useMenubar/useMenubar.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { Orientation } from '../../src/types.js'

export type MenubarProps = MenubarOptions

interface MenubarState {
  /** Whether the triggers are in a row or in a column. */
  orientation: Orientation
  /** Whether its menus are modal. */
  modal: boolean
  /** Whether one of its menus is open. */
  hasSubmenuOpen: boolean
}

/**
 * A row of `MenuRoot`s with one tab stop.
 * @attributes data-orientation data-has-submenu-open data-modal data-disabled
 */
export const Menubar = definePart<MenubarProps, MenubarState>({
  name: 'Menubar',
  tag: 'div',
  isContainer: true,
  props: {
    orientation: null,
    dir: null,
    loop: BOOLEAN,
    loopFocus: BOOLEAN,
    modal: BOOLEAN,
    disabled: BOOLEAN,
  },
  setup(props) {
    const bar = provideMenubar(props)
    return {
      get state() {
        return { orientation: bar.orientation, modal: bar.modal, hasSubmenuOpen: bar.hasSubmenuOpen }
      },
      props: (external) => menubarProps(bar, external),
    }
  },
})
