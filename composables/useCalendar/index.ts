export { useCalendar } from './useCalendar.js'
export type {
  UseCalendarParameters,
  UseCalendarReturnValue,
  UseCalendarRootSlotProps,
} from './useCalendar.types.js'
