import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import type { Untyped } from '../picker/parts.types.js'
import { groupView } from '../picker/views.js'
import { SEARCH } from './context.js'

export interface ComboboxGroupProps {
  /** The group's items, which are passed to its slot. */
  items?: readonly unknown[]
}

export interface GroupState {
  /** The group's `items`. */
  items: readonly Untyped[]
}

/** A group of related items. */
export const ComboboxGroup = definePart<ComboboxGroupProps, GroupState>({
  name: 'ComboboxGroup',
  tag: 'div',
  props: { items: null },
  setup: (props) =>
    groupView(() => ({ items: props.items ?? [] }), ownerOf(SEARCH).options.grid ? 'rowgroup' : undefined),
})
