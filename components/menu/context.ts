import type { InjectionKey } from 'vue'
import { MENU } from '../../composables/useMenu/Menu.js'
import type { CheckableItem } from '../../composables/useMenuCheckboxItem/checkable.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const CHECKBOX_ITEM: InjectionKey<CheckableItem> = Symbol()
export const RADIO_ITEM: InjectionKey<CheckableItem> = Symbol()

export const menuOf = (handle?: object) => widgetOf(MENU, 'Menu', partName(), handle)
