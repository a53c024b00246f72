import type { HoverTriggerOptions, TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { menuTrigger } from '../../composables/useMenuTrigger/useMenuTrigger.js'
import type { MenuHandle } from '../../composables/useMenu/useMenu.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { warn } from '../../src/warn.js'
import { hoverDeclarations } from '../popup/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { menuOf } from './context.js'

export interface MenuTriggerProps<Payload = unknown>
  extends TriggerOptions<NoInfer<Payload>>, HoverTriggerOptions, NativeButtonOptions {
  /** A `useMenu()` result, for a trigger outside its root. It is read once. */
  handle?: MenuHandle<Payload>
  /** The accessible name of a trigger that shows only an icon. */
  label?: string
}

/**
 * The button that opens a menu.
 * @attributes data-popup-open data-pressed data-disabled
 */
export const MenuTrigger = definePart<MenuTriggerProps, TriggerState, 'button'>({
  name: 'MenuTrigger',
  tag: 'button',
  props: {
    handle: null,
    payload: null,
    label: String,
    disabled: BOOLEAN,
    nativeButton: BOOLEAN,
    ...hoverDeclarations,
  },
  setup(props) {
    const menu = menuOf(props.handle)
    if (process.env.NODE_ENV !== 'production' && menu.parent) {
      warn('<MenuTrigger> is in a <MenuRoot> that is a submenu. Use <MenuSubmenuTrigger> there.')
    }
    return new TriggerView(menu, menuTrigger, props)
  },
}) as unknown as new <Payload = unknown, As extends AnyTag = 'button'>(
  props: GenericProps<MenuTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<MenuTriggerProps<Payload>, TriggerState, As>
