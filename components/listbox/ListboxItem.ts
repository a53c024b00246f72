import { listboxItemProps } from '../../composables/useListbox/useListbox.js'
import type { ListboxItemOptions } from '../../composables/useListbox/useListbox.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { OptionState } from '../../src/selection/selection.types.js'
import { ownerOf } from '../picker/context.js'
import { itemView } from '../picker/views.js'
import { LISTBOX } from './context.js'

export type ListboxItemProps = ListboxItemOptions

/**
 * One of the values to choose from. Its `click` listener also runs for Enter and Space.
 * @attributes data-selected data-highlighted data-disabled
 */
export const ListboxItem = definePart<ListboxItemProps, OptionState>({
  name: 'ListboxItem',
  tag: 'div',
  props: { value: null, label: String, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) => itemView(ownerOf(LISTBOX), props, listboxItemProps),
})
