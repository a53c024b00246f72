import { clearProps } from '../../composables/useDatePicker/datePickerProps.js'
import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import { buttonDeclarations } from '../date/declarations.js'
import type { PressedState } from '../picker/parts.types.js'
import { datePickerOf } from './context.js'

export interface DatePickerClearProps extends CalendarButtonOptions, KeepMountedProps {}

export interface DatePickerClearState extends TransitionState, PressedState {
  /** Whether there is something to clear. */
  visible: boolean
}

/**
 * The button that clears the value and the text. It shows while there is something to clear.
 * @attributes data-visible data-disabled data-starting-style data-ending-style
 */
export const DatePickerClear = definePart<DatePickerClearProps, DatePickerClearState, 'button'>({
  name: 'DatePickerClear',
  tag: 'button',
  props: { ...buttonDeclarations, keepMounted: BOOLEAN },
  setup(props) {
    const picker = datePickerOf()
    const isShown = () => picker.control.filled
    const getState = () => ({ visible: isShown(), disabled: !!props.disabled || !picker.control.isEditable })
    return presenceView(
      { isShown, getState, props: (external, tag) => clearProps(picker, props, external, tag) },
      props,
    )
  },
})
