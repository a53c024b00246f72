import type { TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import type { Props, RefTarget } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { BareItem } from '../useMenuItem/bareItems.js'
import { anyItemProps } from '../useMenuItem/useMenuItem.js'
import { expandedAttributes } from './expandedAttributes.js'

const createHandleClick = (menu: Menu, source: TriggerSource) => (event: MouseEvent) => {
  const { trigger } = source
  const { pointerType } = menu.root
  // If hovering opens the submenu, a mouse click must not close it again.
  const toggles = pointerType === 'touch' || (pointerType && !menu.opensOnHover(source))
  const entry = !event.detail ? 'first' : toggles ? 'popup' : 'hover'
  menu.popup.request(!(toggles && trigger.open), { reason: 'trigger-press', event, trigger, entry })
}

/** The item that opens a submenu. Its keys and hovering are handled by the popup that it is in. */
export const submenuTrigger: TriggerKind<Menu> = {
  attributes: expandedAttributes,
  props(menu, source, external, tag) {
    const { options } = source
    const { content } = menu.parent!
    const bare = new BareItem(content, options)

    const own: Props = {
      ref(target: RefTarget) {
        source.ref(target)
        bare.ref(target)
        if (bare.item) bare.item.trigger = source.trigger
      },
      'aria-haspopup': 'menu',
      ...expandedAttributes(menu, source.open),
      onClick: createHandleClick(menu, source),
    }
    const disabled = menu.popup.disabled || content.isDisabled(options)
    return anyItemProps(content, options, disabled, own, external, tag)
  },
}
