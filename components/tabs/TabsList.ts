import { tabsListProps } from '../../composables/useTabs/tabsProps.js'
import type { TabsListOptions } from '../../composables/useTabs/useTabs.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { TABS_STATE, tabsOf, type TabsState } from './context.js'

export type TabsListProps = TabsListOptions

/**
 * The element around the tabs, with one tab stop.
 * @attributes data-orientation data-activation-direction
 */
export const TabsList = definePart<TabsListProps, TabsState>({
  name: 'TabsList',
  tag: 'div',
  isContainer: true,
  props: { activateOnFocus: BOOLEAN, loopFocus: BOOLEAN },
  setup(props) {
    const tabs = tabsOf()
    return {
      state: lazyState({ tabs }, TABS_STATE),
      props: (external) => tabsListProps(tabs, props, external),
    }
  },
})
