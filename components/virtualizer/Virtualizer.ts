import {
  h,
  provide,
  type ComponentPublicInstance,
  type HTMLAttributes,
  type PublicProps,
  type SetupContext,
} from 'vue'
import { labelOfGroup } from '../../composables/useVirtualizer/RowLayout.js'
import { useVirtualView } from '../../composables/useVirtualizer/useVirtualizer.js'
import type {
  VirtualGroup,
  VirtualizerActions,
  VirtualizerEvents,
  VirtualizerOptions,
  VirtualRow,
} from '../../composables/useVirtualizer/useVirtualizer.types.js'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { nullAsAbsent } from '../../src/reactivity/nullAsAbsent.js'
import { isolateSlot } from '../../src/render/SlotContent.js'
import { OPTION_GROUP } from '../picker/context.js'
import type { Untyped } from '../picker/parts.types.js'

export interface VirtualizerProps extends VirtualizerOptions<Untyped>, VirtualizerEvents {}

export interface VirtualItemState {
  /** One of the list's `items`. In a tree, it is a row. */
  item: Untyped
  /** The item's index among all items. */
  index: number
}

export interface VirtualGroupState {
  /** One of the groups in the list's `items`. */
  group: Untyped
}

const OWNERS = 'ListboxRoot>, <SelectRoot>, <ComboboxRoot>, <AutocompleteRoot> or <TreeRoot'

/** The slot props of each row, which stay the same object while the row does. */
const states = new WeakMap<VirtualRow, object>()

function stateOf(row: VirtualRow) {
  const { item, index } = row
  if (!states.has(row)) states.set(row, index < 0 ? { group: item } : { item, index })
  return states.get(row)!
}

/**
 * Stands for the `v-for` over a list's items, and renders only those in view. Its `group` slot is the heading of a
 * group, which by default shows the group's `label`. Its template ref has `scrollToIndex(index)`.
 */
export const Virtualizer = {
  name: 'Virtualizer',
  inheritAttrs: false,
  props: { estimateSize: [Number, Function], overscan: Number },
  emits: ['endReached'],
  setup(props: VirtualizerProps, { attrs, slots, emit, expose }: SetupContext) {
    const owner = injectOwner(LIST_OWNER, 'Virtualizer', OWNERS)
    const view = useVirtualView(owner, nullAsAbsent(props), emit, '<Virtualizer>')
    provide(OPTION_GROUP, true)
    expose({ scrollToIndex: view.scrollToIndex })

    function renderRow(row: VirtualRow) {
      const slot = row.index < 0 ? 'group' : 'default'
      const content =
        slot === 'group' && !slots.group ? labelOfGroup(row.item) : [isolateSlot(slots, stateOf(row), slot)]
      return h('div', view.rowProps(row, { key: row.key }), content)
    }

    const renderGroup = (group: VirtualGroup) =>
      h(
        'div',
        view.groupProps(group, { key: group.heading.key }),
        [group.heading, ...group.rows].map(renderRow),
      )

    return () =>
      h('div', view.rootProps(attrs), [
        ...view.rows.value.map(renderRow),
        ...view.groups.value.map(renderGroup),
      ])
  },
} as unknown as new (props: VirtualizerProps & HTMLAttributes & PublicProps) => Omit<
  ComponentPublicInstance,
  '$props' | '$slots'
> &
  VirtualizerActions & {
    $props: VirtualizerProps & HTMLAttributes & PublicProps
    $slots: { default?: (state: VirtualItemState) => unknown; group?: (state: VirtualGroupState) => unknown }
  }
