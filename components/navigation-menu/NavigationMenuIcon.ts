import { isItemOpen, navigationIconProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type { OpenState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { itemOf } from './context.js'

export type NavigationMenuIconProps = NoProps

/**
 * An icon in a trigger, which shows that the trigger opens content.
 * @attributes data-popup-open
 */
export const NavigationMenuIcon = definePart<NavigationMenuIconProps, OpenState, 'span'>({
  name: 'NavigationMenuIcon',
  tag: 'span',
  props: {},
  setup() {
    const item = itemOf()
    return plainView(
      () => ({ open: isItemOpen(item.menu, item.value) }),
      (external) => navigationIconProps(item.menu, item.value, external),
    )
  },
})
