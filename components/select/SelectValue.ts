import { selectValueProps } from '../../composables/useSelect/useSelect.js'
import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import type { PlaceholderProps, Untyped, ValueState } from '../picker/parts.types.js'
import { valueState } from '../picker/views.js'
import { SELECT } from './context.js'

export type SelectValueProps = PlaceholderProps

/**
 * Shows the selected value: through its slot, or else as the value's label.
 * @attributes data-placeholder
 */
export const SelectValue = definePart<SelectValueProps, ValueState<Untyped>, 'span'>({
  name: 'SelectValue',
  tag: 'span',
  props: { placeholder: String },
  setup(props) {
    const select = ownerOf(SELECT)
    return {
      state: valueState(select.picker),
      fallback: () => select.control.text || (props.placeholder ?? ''),
      props: (external) => selectValueProps(select, external),
    }
  },
})
