import { Tab } from '../../composables/useTabs/TabsModel.js'
import { tabProps } from '../../composables/useTabs/tabsProps.js'
import type { TabOptions } from '../../composables/useTabs/useTabs.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { TABS_STATE, tabsOf, type TabsState } from './context.js'

export type TabsTabProps = TabOptions

interface TabState extends TabsState {
  /** Whether this tab is the active tab. */
  active: boolean
  /** Whether it is disabled. */
  disabled: boolean
}

const STATE = {
  ...TABS_STATE,
  active: ({ active }: Tab) => active,
  disabled: ({ disabled }: Tab) => disabled,
}

/**
 * The button that shows a panel.
 * @attributes data-active data-disabled data-orientation data-activation-direction
 */
export const TabsTab = definePart<TabsTabProps, TabState, 'button'>({
  name: 'TabsTab',
  tag: 'button',
  props: { value: { required: true }, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const tab = new Tab(tabsOf(), props)
    return { state: lazyState(tab, STATE), props: (external, tag) => tabProps(tab, external, tag) }
  },
})
