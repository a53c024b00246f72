import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { definePart } from '../../src/render/definePart.js'
import { buttonDeclarations } from '../date/declarations.js'
import type { CalendarButtonState } from '../date/parts.types.js'
import { turnView } from './turnView.js'

export type CalendarNextProps = CalendarButtonOptions

/**
 * The button that shows the next month, year or twelve years. At `max` it is disabled, and keeps its focus.
 * @attributes data-disabled
 */
export const CalendarNext = definePart<CalendarNextProps, CalendarButtonState, 'button'>({
  name: 'CalendarNext',
  tag: 'button',
  props: buttonDeclarations,
  setup: (props) => turnView(1, props),
})
