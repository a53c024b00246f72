import { searchItemProps } from '../../composables/useCombobox/searchProps.js'
import type { ComboboxItemOptions } from '../../composables/useCombobox/useCombobox.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { OptionState } from '../../src/selection/selection.types.js'
import { ownerOf } from '../picker/context.js'
import { itemView } from '../picker/views.js'
import { SEARCH } from './context.js'

export type ComboboxItemProps = ComboboxItemOptions

/**
 * An option that the user can pick. Its `click` listener also runs for Enter.
 * @attributes data-selected data-highlighted data-disabled
 */
export const ComboboxItem = definePart<ComboboxItemProps, OptionState>({
  name: 'ComboboxItem',
  tag: 'div',
  props: { value: null, index: Number, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) => itemView(ownerOf(SEARCH), props, searchItemProps),
})
