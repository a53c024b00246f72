import { onScopeDispose } from 'vue'
import type { Menu } from './Menu.js'

export function closeByEscape({ popup, options, parent }: Menu, event: KeyboardEvent) {
  const hasClosed = popup.close('escape-key', event)
  if (hasClosed && parent && (options.closeParentOnEsc ?? true)) closeByEscape(parent, event)
}

/** Closes the other open menu of the same parent or menubar, and takes its place. */
export function useCloseSiblings(menu: Menu) {
  const owner = menu.parent ?? menu.bar
  if (!owner) return
  owner.child?.popup.close('sibling-open', menu.popup.view.cause?.event)
  owner.child = menu

  onScopeDispose(() => {
    if (owner.child === menu) owner.child = undefined
    menu.parent?.submenus?.afterChildClose()
  })
}
