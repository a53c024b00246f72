import type { Search } from '../../composables/useCombobox/Search.js'
import { searchListProps } from '../../composables/useCombobox/searchProps.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ownerOf } from '../picker/context.js'
import type { Untyped } from '../picker/parts.types.js'
import { SEARCH, type EmptyState } from './context.js'

export type ComboboxListProps = NoProps

export interface ListState extends EmptyState {
  /** The items that match. A group has its own matching `items`. */
  items: readonly Untyped[]
}

const STATE = { items: ({ matches }: Search) => matches.items, empty: ({ isEmpty }: Search) => isEmpty }

/**
 * The element around the items. Its slot gets the items that match the query.
 * @attributes data-empty
 */
export const ComboboxList = definePart<ComboboxListProps, ListState>({
  name: 'ComboboxList',
  tag: 'div',
  props: {},
  setup() {
    const search = ownerOf(SEARCH)
    return { state: lazyState(search, STATE), props: (external) => searchListProps(search, external) }
  },
})
