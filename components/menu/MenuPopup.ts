import { MENU } from '../../composables/useMenu/Menu.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import { menuPopupProps } from '../../composables/useMenu/useMenu.js'
import type { MenuPopupOptions } from '../../composables/useMenu/useMenu.types.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { definePart } from '../../src/render/definePart.js'
import { menuOf } from './context.js'

export type MenuPopupProps = MenuPopupOptions

/**
 * The menu itself: the element to style and animate.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style data-instant
 */
export const MenuPopup = definePart<MenuPopupProps, PopupState>({
  name: 'MenuPopup',
  tag: 'div',
  isContainer: true,
  props: { finalFocus: null },
  setup(props) {
    const menu = menuOf()
    menu.popupPart = props
    enclose(MENU, menu)
    return { state: anchoredState(menu), props: (external) => menuPopupProps(menu, external) }
  },
})
