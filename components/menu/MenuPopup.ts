import { provide } from 'vue'
import type { PopupState } from '../../composables/popup/popup.types.js'
import { statusOf } from '../../composables/popup/statusOf.js'
import { menuPopupProps } from '../../composables/useMenu/menuPopupProps.js'
import type { MenuPopupOptions } from '../../composables/useMenu/useMenu.types.js'
import { definePart } from '../../src/render/definePart.js'
import { SURROUNDING_MENU } from '../popup/views.js'
import { menuOf } from './context.js'

export type MenuPopupProps = MenuPopupOptions

/**
 * The menu itself: the element to style and animate.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style
 */
export const MenuPopup = definePart<MenuPopupProps, PopupState>({
  name: 'MenuPopup',
  tag: 'div',
  isContainer: true,
  props: { finalFocus: null },
  setup(props) {
    const menu = menuOf('MenuPopup')
    menu.popupPart = props
    provide(SURROUNDING_MENU, menu)
    return { state: statusOf(menu), props: (external) => menuPopupProps(menu, external) }
  },
})
