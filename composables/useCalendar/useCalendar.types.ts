import type { CalendarEvents, CalendarOptions } from '../../src/date/calendar/calendar.types.js'
import type { CalendarReturnValue } from '../../src/date/calendar/calendarApi.js'
import type {
  DateEvents,
  DateParameters,
  DateReturnValue,
  DateSelectionMode,
} from '../../src/date/date.types.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'

export interface UseCalendarParameters<Mode extends DateSelectionMode = 'single'>
  extends DateParameters<Mode>, Reactive<CalendarOptions>, DateEvents<Mode>, CalendarEvents {}

export interface UseCalendarReturnValue<Mode extends DateSelectionMode = 'single'>
  extends DateReturnValue<Mode>, CalendarReturnValue {}

export type UseCalendarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
