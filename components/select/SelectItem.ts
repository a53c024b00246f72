import { selectItemProps } from '../../composables/useSelect/useSelect.js'
import type { SelectItemOptions } from '../../composables/useSelect/useSelect.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { OptionState } from '../../src/selection/selection.types.js'
import { ownerOf } from '../picker/context.js'
import { itemView } from '../picker/views.js'
import { SELECT } from './context.js'

export type SelectItemProps = SelectItemOptions

/**
 * One of the values to choose from.
 * @attributes data-selected data-highlighted data-disabled
 */
export const SelectItem = definePart<SelectItemProps, OptionState>({
  name: 'SelectItem',
  tag: 'div',
  props: { value: null, label: String, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) => itemView(ownerOf(SELECT), props, selectItemProps),
})
