import { dateInputProps, type BoundOptions } from '../../src/date/field/inputProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import { dateInputView } from '../date/inputView.js'
import type { DateInputState } from '../date/parts.types.js'
import { DATE_FIELD } from './context.js'

export type DateFieldInputProps = BoundOptions

/**
 * The input that the user types a date in. A range has two, each with its `bound`.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const DateFieldInput = definePart<DateFieldInputProps, DateInputState, 'input'>({
  name: 'DateFieldInput',
  tag: 'input',
  props: { bound: null },
  setup(props) {
    const inputs = injectOwner(DATE_FIELD, 'DateFieldInput', 'DateFieldRoot')
    return dateInputView(inputs.control, props, (external) => dateInputProps(inputs, props, external))
  },
})
