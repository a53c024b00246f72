import type { InjectionKey } from 'vue'
import { MENU, type Menu } from '../../composables/useMenu/Menu.js'
import { fromHandle, injectOwner } from '../../src/reactivity/context.js'

/** A separate key from `MENU`, because another menu may be nested between a context menu's root and its area. */
export const CONTEXT_MENU: InjectionKey<Menu> = Symbol()

export function contextMenuOf(part: string, handle?: object) {
  if (!handle) return injectOwner(CONTEXT_MENU, part, 'ContextMenuRoot')
  const user = `The \`handle\` of <${part}>`
  const menu = fromHandle(handle, MENU, user, 'useContextMenu')
  if (menu.hasArea) return menu
  throw new Error(`[Plinth] ${user} must be what useContextMenu() returned.`)
}
