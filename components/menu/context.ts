import type { InjectionKey } from 'vue'
import { MENU } from '../../composables/useMenu/Menu.js'
import type { CheckableItem } from '../../composables/useMenuCheckboxItem/checkable.js'
import { fromHandle, injectOwner } from '../../src/reactivity/context.js'

export const CHECKBOX_ITEM: InjectionKey<CheckableItem> = Symbol()
export const RADIO_ITEM: InjectionKey<CheckableItem> = Symbol()

/** The menu of a part: its `handle`'s, or that of the root around it. */
export const menuOf = (part: string, handle?: object) =>
  handle
    ? fromHandle(handle, MENU, `The \`handle\` of <${part}>`, 'useMenu')
    : injectOwner(MENU, part, 'MenuRoot')
