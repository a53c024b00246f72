import { toValue } from 'vue'
import { useForkRef } from '../../src/props/useForkRef.js'
import type { Props } from '../../src/types.js'
import type { TriggerKind } from '../popup/Trigger.js'
import { completeItemProps, itemRef } from './itemProps.js'
import type { Menu } from './Menu.js'
import { triggerAttributes } from './menuTrigger.js'
import { Submenus } from './Submenus.js'

/** The item that opens a submenu. Its keys and hovering are handled by the popup that it is in. */
export const submenuTrigger: TriggerKind<Menu> = {
  attributes: triggerAttributes,
  props(menu, source, external, tag) {
    const { options } = source
    const parent = menu.parent!
    parent.submenus ??= new Submenus(parent)
    const own: Props = {
      ref: useForkRef(
        source.ref,
        itemRef(parent, options, (item) => (item.trigger = source.trigger)),
      ),
      'aria-haspopup': 'menu',
      ...triggerAttributes(menu, source.open),
      onClick(event: MouseEvent) {
        const { trigger } = source
        const { pointerType } = menu.root
        // Under a mouse that opens it by hovering, a click can only mean to open it.
        const toggles = pointerType === 'touch' || (pointerType && !menu.opensOnHover)
        const entry = !event.detail ? 'first' : toggles ? 'popup' : 'hover'
        menu.request(!(toggles && trigger.open), { reason: 'trigger-press', event, trigger, entry })
      },
    }
    const disabled = !!toValue(options.disabled) || menu.disabled
    return completeItemProps(parent, { ...options, disabled }, own, external, tag)
  },
}
