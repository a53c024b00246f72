import type { InjectionKey } from 'vue'
import { NAVIGATION, type Navigation } from '../../composables/useNavigationMenu/Navigation.js'
import { injectOwner } from '../../src/reactivity/context.js'

export interface NavigationItem {
  readonly menu: Navigation
  readonly value: unknown
}

export const NAVIGATION_ITEM: InjectionKey<NavigationItem> = Symbol()

export const navigationOf = (part: string) => injectOwner(NAVIGATION, part, 'NavigationMenuRoot')

export const itemOf = (part: string) => injectOwner(NAVIGATION_ITEM, part, 'NavigationMenuItem')

export const PLACED_STATE = {
  open: ({ popup }: Navigation) => popup.open,
  side: ({ anchoring }: Navigation) => anchoring.side,
  align: ({ anchoring }: Navigation) => anchoring.align,
  anchorHidden: ({ anchoring }: Navigation) => anchoring.isAnchorHidden,
}
