import { datePickerTrigger } from '../../composables/useDatePicker/datePickerProps.js'
import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import type { TriggerState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { buttonDeclarations } from '../date/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { datePickerOf } from './context.js'

export type DatePickerTriggerProps = CalendarButtonOptions

/**
 * The button that opens the calendar. Without an input it is the field's control, and should hold a `DatePickerValue`.
 * @attributes data-popup-open data-placeholder
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const DatePickerTrigger = definePart<DatePickerTriggerProps, TriggerState, 'button'>({
  name: 'DatePickerTrigger',
  tag: 'button',
  props: buttonDeclarations,
  setup: (props) => new TriggerView(datePickerOf(), datePickerTrigger, props),
})
