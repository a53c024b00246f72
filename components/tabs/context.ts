import { TABS, type TabsModel } from '../../composables/useTabs/TabsModel.js'
import type { TabDirection } from '../../composables/useTabs/useTabs.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'
import type { Orientation } from '../../src/types.js'

export interface TabsState {
  /** Whether the tabs are laid out horizontally or vertically. */
  orientation: Orientation
  /** The direction from the previously active tab to the active tab. */
  tabActivationDirection: TabDirection
}

export const TABS_STATE = {
  orientation: ({ tabs }: { tabs: TabsModel }) => tabs.orientation,
  tabActivationDirection: ({ tabs }: { tabs: TabsModel }) => tabs.view.direction,
}

export const tabsOf = () => injectOwner(TABS, partName(), 'TabsRoot')
