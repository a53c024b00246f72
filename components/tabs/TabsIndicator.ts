import { Indicator } from '../../composables/useTabs/Indicator.js'
import { findConfig } from '../../src/config/findConfig.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { TABS_STATE, tabsOf, type TabsState } from './context.js'
import { withEarlyPlacement } from './earlyPlacement.js'

export interface TabsIndicatorProps {
  /**
   * Makes the server render an inline script that positions the indicator before hydration. The script gets the `nonce`
   * of the `ConfigProvider`.
   * @default false
   */
  renderBeforeHydration?: boolean
}

interface TabsIndicatorState extends TabsState {
  /** The active tab's distances from the edges of the list, once the tab has been measured. */
  activeTabPosition: { left: number; right: number; top: number; bottom: number } | null
  /** The size of the active tab. */
  activeTabSize: { width: number; height: number } | null
}

const STATE = {
  ...TABS_STATE,
  activeTabPosition: ({ indicator: { box } }: { indicator: Indicator }) =>
    box ? { left: box.left, right: box.right, top: box.top, bottom: box.bottom } : null,
  activeTabSize: ({ indicator: { box } }: { indicator: Indicator }) =>
    box ? { width: box.width, height: box.height } : null,
}

/**
 * An indicator that follows the active tab. Place it in the list, after the tabs.
 * @attributes data-orientation data-activation-direction
 * @variables --active-tab-left --active-tab-right --active-tab-top --active-tab-bottom
 * @variables --active-tab-width --active-tab-height
 */
export const TabsIndicator = definePart<TabsIndicatorProps, TabsIndicatorState, 'span'>({
  name: 'TabsIndicator',
  tag: 'span',
  props: { renderBeforeHydration: BOOLEAN },
  setup(props) {
    const tabs = tabsOf()
    const indicator = new Indicator(tabs)
    const config = findConfig()
    const isEarly = () => props.renderBeforeHydration && tabs.set.assumesIds.value
    return {
      state: lazyState({ tabs, indicator }, STATE),
      // The inline script changes the server's markup, so hydration must allow a mismatch.
      props: (external) => indicator.props(isEarly() ? { 'data-allow-mismatch': '', ...external } : external),
      place(render) {
        if (tabs.choice.value === null) return null
        return isEarly() ? withEarlyPlacement(render(), config?.nonce) : render()
      },
    }
  },
})
