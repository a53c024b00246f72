import { pickerInputProps } from '../../composables/useDatePicker/datePickerProps.js'
import type { BoundOptions } from '../../src/date/field/inputProps.js'
import { definePart } from '../../src/render/definePart.js'
import { dateInputView } from '../date/inputView.js'
import type { DateInputState } from '../date/parts.types.js'
import { datePickerOf } from './context.js'

export type DatePickerInputProps = BoundOptions

/**
 * The input that the user types a date in. A range has two, each with its `bound`. Alt+Down opens the popup.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const DatePickerInput = definePart<DatePickerInputProps, DateInputState, 'input'>({
  name: 'DatePickerInput',
  tag: 'input',
  props: { bound: null },
  setup(props) {
    const picker = datePickerOf()
    return dateInputView(picker.control, props, (external) => pickerInputProps(picker, props, external))
  },
})
