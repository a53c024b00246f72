import { provide } from 'vue'
import { TABS, TabsModel } from '../../composables/useTabs/TabsModel.js'
import { tabsProps } from '../../composables/useTabs/tabsProps.js'
import type { TabsEvents, TabsOptions } from '../../composables/useTabs/useTabs.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { TABS_STATE, type TabsState } from './context.js'

export interface TabsRootProps<Value = unknown>
  extends TabsOptions<Value>, ValueModelProps<Value | null, Value>, TabsEvents<Value> {}

/**
 * The container of the tabs and their panels. It tracks which tab is active.
 * @attributes data-orientation data-activation-direction
 */
export const TabsRoot = definePart<TabsRootProps, TabsState>({
  name: 'TabsRoot',
  tag: 'div',
  isContainer: true,
  props: { ...valueDeclarations, orientation: null },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const tabs = new TabsModel(...withPlainModel(props, emit, 'value'))
    provide(TABS, tabs)
    return { state: lazyState({ tabs }, TABS_STATE), props: (external) => tabsProps(tabs, external) }
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<TabsRootProps<Value>, TabsState, As>,
) => GenericInstance<TabsRootProps<Value>, TabsState, As>
