import { provide } from 'vue'
import { COLLAPSIBLE, CollapsibleModel } from '../../composables/useCollapsible/CollapsibleModel.js'
import { collapsibleProps } from '../../composables/useCollapsible/useCollapsible.js'
import type {
  CollapsibleEvents,
  CollapsibleOptions,
} from '../../composables/useCollapsible/useCollapsible.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { OpenModelProps } from '../popup/parts.types.js'
import { stateOf, type CollapsibleState } from './context.js'

export interface CollapsibleRootProps extends CollapsibleOptions, CollapsibleEvents, OpenModelProps {}

/**
 * The container of a collapsible. It tracks whether the panel is open.
 * @attributes data-open data-closed data-disabled data-starting-style data-ending-style
 */
export const CollapsibleRoot = definePart<CollapsibleRootProps, CollapsibleState>({
  name: 'CollapsibleRoot',
  tag: 'div',
  isContainer: true,
  props: { open: BOOLEAN, defaultOpen: BOOLEAN, disabled: BOOLEAN },
  emits: ['openChange', 'update:open'],
  setup(props, { emit }) {
    const collapsible = new CollapsibleModel(props, emit)
    provide(COLLAPSIBLE, collapsible)
    return { state: stateOf(collapsible), props: (external) => collapsibleProps(collapsible, external) }
  },
})
