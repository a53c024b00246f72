import { navigationLinkProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type { NavigationLinkOptions } from '../../composables/useNavigationMenu/useNavigationMenu.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { navigationOf } from './context.js'

export type NavigationMenuLinkProps = NavigationLinkOptions

/**
 * A link in the list or in an item's content. Use `as` to render your router's link component.
 * @attributes data-active
 */
export const NavigationMenuLink = definePart<
  NavigationMenuLinkProps,
  Required<Pick<NavigationLinkOptions, 'active'>>,
  'a'
>({
  name: 'NavigationMenuLink',
  tag: 'a',
  props: { active: BOOLEAN, closeOnClick: BOOLEAN },
  setup(props) {
    const menu = navigationOf()
    return plainView(
      () => ({ active: !!props.active }),
      (external) => navigationLinkProps(menu, props, external),
    )
  },
})
