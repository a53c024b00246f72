import { navigationViewportProps } from '../../composables/useNavigationMenu/navigationProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { navigationOf } from './context.js'

export type NavigationMenuViewportProps = NoProps

/** Where the open item's content shows: in the popup, or with no popup, in place. */
export const NavigationMenuViewport = definePart<NavigationMenuViewportProps, NoProps>({
  name: 'NavigationMenuViewport',
  tag: 'div',
  props: {},
  setup() {
    const menu = navigationOf()
    return { state: {}, props: (external) => navigationViewportProps(menu, external) }
  },
})
