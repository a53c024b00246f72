import { toRaw, toRef } from 'vue'
import { NAVIGATION } from '../../composables/useNavigationMenu/Navigation.js'
import { isItemOpen, navigationContentProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type { ActivationDirection } from '../../src/disclosure/PanelSet.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { itemOf } from './context.js'
import { placeContent } from './placeContent.js'

export interface NavigationMenuContentProps {
  /**
   * Keeps the content in the page, hidden, while its item is closed. The content then keeps its state, and a server
   * renders its links.
   * @default false
   */
  keepMounted?: boolean
}

interface ContentState extends TransitionState {
  /** The direction from the previously open trigger to the open trigger, or `null` if no item was open. */
  activationDirection: ActivationDirection | null
}

/**
 * The content of an item. Declare it inside the item; it is rendered in the viewport.
 * @attributes data-open data-closed data-activation-direction data-starting-style data-ending-style
 */
export const NavigationMenuContent = definePart<NavigationMenuContentProps, ContentState>({
  name: 'NavigationMenuContent',
  tag: 'div',
  isContainer: true,
  props: { keepMounted: BOOLEAN },
  setup(props, { expose }) {
    const item = itemOf()
    const { menu } = item
    const { set, popup, view } = menu
    const getKey = () => toRaw(item.value)
    enclose(NAVIGATION, menu)
    // The root of this component is a Teleport, so Vue's own `$el` would be a comment.
    expose({ $el: toRef(() => set.panels.elementOf(getKey())) })

    return {
      state: lazyState(menu, {
        open: () => isItemOpen(menu, item.value),
        transitionStatus: () => set.presences.statusOf(getKey()),
        activationDirection: () => view.direction ?? null,
      }),
      props: (external) => navigationContentProps(menu, item.value, external, !!popup.view.viewport),
      place: placeContent(item, props),
    }
  },
})
