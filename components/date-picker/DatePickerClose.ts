import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { definePart } from '../../src/render/definePart.js'
import { buttonDeclarations } from '../date/declarations.js'
import { closeView, type CloseState } from '../popup/dialogViews.js'
import { datePickerOf } from './context.js'

export type DatePickerCloseProps = CalendarButtonOptions

/**
 * A button that closes the popup, as a picker of several days needs.
 * @attributes data-disabled
 */
export const DatePickerClose = definePart<DatePickerCloseProps, CloseState, 'button'>({
  name: 'DatePickerClose',
  tag: 'button',
  props: buttonDeclarations,
  setup: (props) => closeView(datePickerOf(), props),
})
