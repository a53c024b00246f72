import { navigationListProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type { OpenState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { navigationOf } from './context.js'

export type NavigationMenuListProps = NoProps

/**
 * The list of items. The arrow keys move focus between the items.
 * @attributes data-open data-orientation
 */
export const NavigationMenuList = definePart<NavigationMenuListProps, OpenState, 'ul'>({
  name: 'NavigationMenuList',
  tag: 'ul',
  isContainer: true,
  props: {},
  setup() {
    const menu = navigationOf()
    return plainView(
      () => ({ open: menu.popup.open }),
      (external) => navigationListProps(menu, external),
    )
  },
})
