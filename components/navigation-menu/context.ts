import type { InjectionKey } from 'vue'
import { NAVIGATION, type Navigation } from '../../composables/useNavigationMenu/Navigation.js'
import { ANCHORED_STATE } from '../../src/popup/anchored/anchoredProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export interface NavigationItem {
  readonly menu: Navigation
  readonly value: unknown
}

export const NAVIGATION_ITEM: InjectionKey<NavigationItem> = Symbol()

export const navigationOf = () => injectOwner(NAVIGATION, partName(), 'NavigationMenuRoot')

export const itemOf = () => injectOwner(NAVIGATION_ITEM, partName(), 'NavigationMenuItem')

const { open, side, align, anchorHidden } = ANCHORED_STATE

export const PLACED_STATE = { open, side, align, anchorHidden }
