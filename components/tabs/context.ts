import { TABS, type TabsModel } from '../../composables/useTabs/TabsModel.js'
import type { TabDirection } from '../../composables/useTabs/useTabs.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'
import type { Orientation } from '../../src/types.js'

export interface TabsState {
  /** The axis along which the tabs lie. */
  orientation: Orientation
  /** Where the chosen tab is from the one before. */
  tabActivationDirection: TabDirection
}

export const TABS_STATE = {
  orientation: ({ tabs }: { tabs: TabsModel }) => tabs.orientation,
  tabActivationDirection: ({ tabs }: { tabs: TabsModel }) => tabs.view.direction,
}

export const tabsOf = () => injectOwner(TABS, partName(), 'TabsRoot')
