import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { definePart } from '../../src/render/definePart.js'
import { buttonDeclarations } from '../date/declarations.js'
import type { CalendarButtonState } from '../date/parts.types.js'
import { turnView } from './turnView.js'

export type CalendarPreviousProps = CalendarButtonOptions

/**
 * The button that shows the previous month, year or twelve years. At `min` it is disabled, and keeps its focus.
 * @attributes data-disabled
 */
export const CalendarPrevious = definePart<CalendarPreviousProps, CalendarButtonState, 'button'>({
  name: 'CalendarPrevious',
  tag: 'button',
  props: buttonDeclarations,
  setup: (props) => turnView(-1, props),
})
