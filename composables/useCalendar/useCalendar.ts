import { Calendar } from '../../src/date/calendar/Calendar.js'
import type { CalendarOptions } from '../../src/date/calendar/calendar.types.js'
import { calendarApi } from '../../src/date/calendar/calendarApi.js'
import { calendarProps } from '../../src/date/calendar/calendarProps.js'
import { dateApi, dateRootProps } from '../../src/date/controlProps.js'
import type { DateOptions, DateSelectionMode } from '../../src/date/date.types.js'
import { DateControl } from '../../src/date/DateControl.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import type { UseCalendarParameters, UseCalendarReturnValue } from './useCalendar.types.js'

/** A calendar in which the user picks a day, a range or several days. Its values are ISO strings. */
export function useCalendar<Mode extends DateSelectionMode = 'single'>(
  parameters: UseCalendarParameters<Mode> = {},
): UseCalendarReturnValue<Mode> {
  const options = readParameters<DateOptions & CalendarOptions>(parameters as object, ['isDateUnavailable'])
  const emit = emitTo(parameters)
  const control = new DateControl('Calendar', options, emit, surroundingsOf(parameters, 'useCalendar'))
  const calendar = new Calendar(control, options, emit)

  return {
    ...dateApi<Mode>(control),
    ...calendarApi(calendar),
    ...rootSlot(parameters, (external) => calendarRootProps(calendar, external)),
  }
}

export function calendarRootProps(calendar: Calendar, external: Props) {
  const { control } = calendar
  const own = mergeInto({ role: 'group' }, calendarProps(calendar))
  return control.describe(dateRootProps(control, own, external))
}
