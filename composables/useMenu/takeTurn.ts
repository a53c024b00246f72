import { onScopeDispose } from 'vue'
import type { Menu } from './Menu.js'

/** Makes `menu` the one open menu of its parent or menubar, for as long as the scope lasts. */
export function takeTurn(menu: Menu, owner: { child?: Menu }) {
  owner.child?.request(false, { reason: 'sibling-open', event: menu.view.cause?.event })
  owner.child = menu
  onScopeDispose(() => {
    if (owner.child === menu) owner.child = undefined
  })
}
