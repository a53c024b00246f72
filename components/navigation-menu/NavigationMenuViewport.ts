import { navigationViewportProps } from '../../composables/useNavigationMenu/navigationProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { navigationOf } from './context.js'

export type NavigationMenuViewportProps = NoProps

/**
 * The element that shows the open item's content. Put it in the popup, or directly in the root for a menu without a
 * popup.
 */
export const NavigationMenuViewport = definePart<NavigationMenuViewportProps, NoProps>({
  name: 'NavigationMenuViewport',
  tag: 'div',
  props: {},
  setup() {
    const menu = navigationOf()
    return { state: {}, props: (external) => navigationViewportProps(menu, external) }
  },
})
