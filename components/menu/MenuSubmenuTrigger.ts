import { computed } from 'vue'
import type { TriggerState } from '../../composables/popup/popup.types.js'
import { submenuTrigger } from '../../composables/useMenu/submenuTrigger.js'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { TriggerView } from '../popup/views.js'
import { menuOf } from './context.js'
import type { MenuItemState } from './itemParts.js'

export type MenuSubmenuTriggerProps = Omit<MenuItemOptions, 'closeOnClick'>

/**
 * The item that opens a submenu.
 * @attributes data-popup-open data-highlighted data-disabled
 */
export const MenuSubmenuTrigger = definePart<MenuSubmenuTriggerProps, MenuItemState & TriggerState>({
  name: 'MenuSubmenuTrigger',
  tag: 'div',
  props: { value: null, label: String, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const menu = menuOf('MenuSubmenuTrigger')
    const { parent } = menu
    if (!parent) {
      throw new Error(
        '[Plinth] <MenuSubmenuTrigger> must be placed in a <MenuRoot> of its own, inside <MenuPopup>.',
      )
    }
    const trigger = new TriggerView(menu, submenuTrigger, props)
    const highlighted = computed(() => parent.items.current.value?.trigger === trigger)
    return {
      get state() {
        return { ...trigger.state, highlighted: highlighted.value }
      },
      props: (external, tag) => trigger.props(external, tag),
    }
  },
})
