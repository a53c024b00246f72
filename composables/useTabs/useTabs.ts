import { computed, toRaw } from 'vue'
import { bareMembers } from '../../src/collection/bareMembers.js'
import { memberResolver, refOf, resolver, rootSlot } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { Indicator } from './Indicator.js'
import { Tab, TABS, TabsModel } from './TabsModel.js'
import { tabPanelProps, tabProps, tabsListProps, tabsProps } from './tabsProps.js'
import type {
  TabOptions,
  TabsListOptions,
  TabsOptions,
  UseTabsParameters,
  UseTabsReturnValue,
} from './useTabs.types.js'

/** Tabs that each show a panel, one at a time. */
export function useTabs<Value = unknown>(
  parameters: UseTabsParameters<Value> = {},
): UseTabsReturnValue<Value> {
  const options = readParameters<TabsOptions<unknown> & TabsListOptions>(parameters)
  const tabs = new TabsModel(options, emitTo(parameters))
  const indicator = new Indicator(tabs)
  const resolverOf = bareMembers((tab: TabOptions) => new Tab(tabs, tab))
  const getListProps = resolver((external) => tabsListProps(tabs, options, external), parameters.listRef)

  const result = {
    value: computed(() => tabs.choice.value as Value | null),
    isMounted: (value: Value) => tabs.set.presences.isMounted(toRaw(value)),
    ...rootSlot(parameters, (external) => tabsProps(tabs, external)),
    getListProps,
    getTabProps: resolverOf(tabProps),
    getIndicatorProps: resolver((external) => indicator.props(external)),
    getPanelProps: memberResolver(({ value }: { value: Value }, external) =>
      tabPanelProps(tabs, value, external),
    ),
    listRef: refOf(getListProps),
  }
  return asHandle(result, TABS, tabs)
}
