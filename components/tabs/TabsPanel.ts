import { toRaw } from 'vue'
import { tabPanelProps } from '../../composables/useTabs/tabsProps.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import { TABS_STATE, tabsOf, type TabsState } from './context.js'

export interface TabsPanelProps extends KeepMountedProps {
  /** The value of the tab that shows this panel. */
  value: unknown
}

interface TabsPanelState extends TabsState, Pick<TransitionState, 'transitionStatus'> {
  /** Whether the panel is inactive and has finished its exit animation. */
  hidden: boolean
}

/**
 * The content that is shown while the tab with the same value is active.
 * @attributes data-hidden data-index data-starting-style data-ending-style data-orientation data-activation-direction
 */
export const TabsPanel = definePart<TabsPanelProps, TabsPanelState>({
  name: 'TabsPanel',
  tag: 'div',
  isContainer: true,
  props: { value: { required: true }, keepMounted: BOOLEAN },
  setup(props) {
    const tabs = tabsOf()
    const { presences } = tabs.set
    const isMounted = () => presences.isMounted(toRaw(props.value))
    return {
      state: lazyState(
        { tabs },
        {
          ...TABS_STATE,
          hidden: () => !isMounted(),
          transitionStatus: () => presences.statusOf(toRaw(props.value)),
        },
      ),
      props: (external) => tabPanelProps(tabs, props.value, external),
      place: (render) => (props.keepMounted || isMounted() ? render() : null),
    }
  },
})
