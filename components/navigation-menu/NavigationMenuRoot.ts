import { provide } from 'vue'
import { NAVIGATION, Navigation } from '../../composables/useNavigationMenu/Navigation.js'
import { useNavigationBehaviours } from '../../composables/useNavigationMenu/navigationBehaviours.js'
import { navigationProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type {
  NavigationMenuEvents,
  NavigationMenuOptions,
} from '../../composables/useNavigationMenu/useNavigationMenu.types.js'
import type { OpenState, PopupActions } from '../../src/popup/popup.types.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import { enclosedBy } from '../../src/reactivity/enclosure.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import type { Tag } from '../../src/render/renderElement.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { delayDeclarations } from '../popup/declarations.js'

export interface NavigationMenuRootProps<Value = unknown>
  extends NavigationMenuOptions<Value>, ValueModelProps<Value | null>, NavigationMenuEvents<Value> {}

interface NavigationMenuState extends OpenState {
  /** Whether this menu is inside another menu's content. */
  nested: boolean
}

/**
 * The container of a navigation menu. It tracks which item is open. Inside another menu's content it renders a
 * `<div>`. The template ref exposes `close()` and `unmount()`.
 * @attributes data-open data-orientation
 */
export const NavigationMenuRoot = definePart<NavigationMenuRootProps, NavigationMenuState, 'nav'>({
  name: 'NavigationMenuRoot',
  tag: 'nav',
  isContainer: true,
  props: { ...valueDeclarations, ...delayDeclarations, orientation: null },
  emits: [...VALUE_EVENTS, 'openChangeComplete'],
  setup(props, { emit, expose }) {
    const menu = new Navigation(...withPlainModel(props, emit, 'value'), enclosedBy(NAVIGATION))
    useNavigationBehaviours(menu)
    provide(NAVIGATION, menu)
    expose(actionsOf(menu.popup))
    return {
      props: (external) => navigationProps(menu, external),
      state: lazyState(menu, { open: () => menu.popup.open, nested: () => !!menu.parent }),
      tag: () => (props as { as?: Tag }).as ?? (menu.parent && 'div'),
    }
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'nav'>(
  props: GenericProps<NavigationMenuRootProps<Value>, NavigationMenuState, As>,
) => GenericInstance<NavigationMenuRootProps<Value>, NavigationMenuState, As> & PopupActions
