import { provide } from 'vue'
import { calendarProps } from '../../src/date/calendar/calendarProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { CALENDAR, pageState } from '../calendar/context.js'
import type { PageState } from '../date/parts.types.js'
import { datePickerOf } from './context.js'

export type DatePickerCalendarProps = NoProps

/**
 * Takes the place of `CalendarRoot` in a date picker. Put the other parts of a calendar inside it.
 * @attributes data-view
 */
export const DatePickerCalendar = definePart<DatePickerCalendarProps, PageState>({
  name: 'DatePickerCalendar',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const { calendar } = datePickerOf()
    provide(CALENDAR, calendar)
    return plainView(
      () => pageState(calendar),
      (external) => mergeInto(calendarProps(calendar), external),
    )
  },
})
