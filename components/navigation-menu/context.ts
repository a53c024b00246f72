import type { InjectionKey } from 'vue'
import { NAVIGATION, type Navigation } from '../../composables/useNavigationMenu/Navigation.js'
import { ANCHORED_STATE } from '../../src/popup/anchored/anchoredProps.js'
import { injectOwner } from '../../src/reactivity/context.js'

export interface NavigationItem {
  readonly menu: Navigation
  readonly value: unknown
}

export const NAVIGATION_ITEM: InjectionKey<NavigationItem> = Symbol()

export const navigationOf = (part: string) => injectOwner(NAVIGATION, part, 'NavigationMenuRoot')

export const itemOf = (part: string) => injectOwner(NAVIGATION_ITEM, part, 'NavigationMenuItem')

const { open, side, align, anchorHidden } = ANCHORED_STATE

export const PLACED_STATE = { open, side, align, anchorHidden }
