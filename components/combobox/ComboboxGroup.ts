import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import type { Untyped } from '../picker/parts.types.js'
import { groupView } from '../picker/views.js'
import { SEARCH } from './context.js'

export interface ComboboxGroupProps {
  /** Its items, which its slot gets back. */
  items?: readonly unknown[]
}

export interface GroupState {
  /** The items that it was given. */
  items: readonly Untyped[]
}

/** Some items that belong together. */
export const ComboboxGroup = definePart<ComboboxGroupProps, GroupState>({
  name: 'ComboboxGroup',
  tag: 'div',
  props: { items: null },
  setup: (props) =>
    groupView(() => ({ items: props.items ?? [] }), ownerOf(SEARCH).options.grid ? 'rowgroup' : undefined),
})
