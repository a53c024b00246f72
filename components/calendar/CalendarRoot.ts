import { provide } from 'vue'
import { calendarRootProps } from '../../composables/useCalendar/useCalendar.js'
import { Calendar } from '../../src/date/calendar/Calendar.js'
import type { CalendarEvents, CalendarOptions } from '../../src/date/calendar/calendar.types.js'
import type { DateEvents, DateOptions, DateSelectionMode } from '../../src/date/date.types.js'
import { DateControl } from '../../src/date/DateControl.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { CALENDAR_EVENTS, calendarDeclarations, dateDeclarations } from '../date/declarations.js'
import type { CalendarModelProps, DateModelProps, DateState, PageState } from '../date/parts.types.js'
import { dateRootView } from '../date/views.js'
import { VALUE_EVENTS } from '../form/declarations.js'
import type { HasInput } from '../form/parts.types.js'
import { CALENDAR, pageState } from './context.js'

export interface CalendarRootProps<Mode extends DateSelectionMode = 'single'>
  extends
    DateOptions<Mode>,
    CalendarOptions,
    DateEvents<Mode>,
    CalendarEvents,
    DateModelProps<Mode>,
    CalendarModelProps {}

export interface CalendarRootState<Mode> extends DateState<Mode>, PageState {}

/**
 * Holds a calendar's value and the months that it shows, and renders the hidden inputs that submit the value.
 * @attributes data-view
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const CalendarRoot = definePart<
  CalendarRootProps<DateSelectionMode>,
  CalendarRootState<DateSelectionMode>
>({
  name: 'CalendarRoot',
  tag: 'div',
  isContainer: true,
  props: { ...dateDeclarations, ...calendarDeclarations },
  emits: [...VALUE_EVENTS, ...CALENDAR_EVENTS],
  setup(props, context) {
    const control = new DateControl(
      'Calendar',
      ...withPlainModel(props, context.emit, 'value'),
      useSurroundings(),
    )
    const calendar = new Calendar(control, props, context.emit)
    provide(CALENDAR, calendar)
    return dateRootView(control, context, {
      getMore: () => pageState(calendar),
      props: (external) => calendarRootProps(calendar, external),
    })
  },
}) as unknown as new <Mode extends DateSelectionMode = 'single', As extends AnyTag = 'div'>(
  props: GenericProps<CalendarRootProps<Mode>, CalendarRootState<Mode>, As>,
) => GenericInstance<CalendarRootProps<Mode>, CalendarRootState<Mode>, As> & HasInput
