import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import type { Props } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { menuRole } from '../useMenu/menuPopupProps.js'

/** ARIA allows no text field in a menu, so the list takes that role and the popup becomes a dialog around both. */
export function listProps(menu: Menu, external: Props) {
  return mergeInto({ ...menuRole(menu), tabindex: 0, ref: useForkRef(menu.items.innerList) }, external)
}

export const emptyProps = (external: Props) => mergeInto({ role: 'status' }, external)
