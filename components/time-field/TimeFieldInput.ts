import { dateInputProps } from '../../src/date/field/inputProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { dateInputView } from '../date/inputView.js'
import type { DateInputState } from '../date/parts.types.js'
import { TIME_FIELD } from './context.js'

export type TimeFieldInputProps = NoProps

/**
 * The input that the user types a time in.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const TimeFieldInput = definePart<TimeFieldInputProps, DateInputState, 'input'>({
  name: 'TimeFieldInput',
  tag: 'input',
  props: {},
  setup() {
    const inputs = injectOwner(TIME_FIELD, 'TimeFieldInput', 'TimeFieldRoot')
    return dateInputView(inputs.control, {}, (external) => dateInputProps(inputs, {}, external))
  },
})
