import { computed } from 'vue'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { useTriggerKind } from '../../composables/useMenuTrigger/useMenuTrigger.js'
import type { HoverTriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { hoverDeclarations } from '../popup/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { menuOf } from './context.js'
import type { MenuItemState } from './itemParts.js'

export type MenuSubmenuTriggerProps = Omit<MenuItemOptions, 'closeOnClick'> & HoverTriggerOptions

/**
 * The item that opens a submenu.
 * @attributes data-popup-open data-highlighted data-disabled
 */
export const MenuSubmenuTrigger = definePart<MenuSubmenuTriggerProps, MenuItemState & TriggerState>({
  name: 'MenuSubmenuTrigger',
  tag: 'div',
  props: { value: null, label: String, disabled: BOOLEAN, nativeButton: BOOLEAN, ...hoverDeclarations },
  setup(props) {
    const menu = menuOf()
    const { parent } = menu
    if (!parent) {
      throw new Error(
        '[Plinth] <MenuSubmenuTrigger> must be placed in a <MenuRoot> of its own, inside <MenuPopup>.',
      )
    }
    const trigger = new TriggerView(menu, useTriggerKind(menu), props)
    const highlighted = computed(() => parent.content.current?.trigger === trigger)
    return {
      get state() {
        return { ...trigger.state, highlighted: highlighted.value }
      },
      props: (external, tag) => trigger.props(external, tag),
    }
  },
})
