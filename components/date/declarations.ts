import type { CalendarOptions } from '../../src/date/calendar/calendar.types.js'
import type { DateTextOptions } from '../../src/date/date.types.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'
import { editableDeclarations, valueDeclarations } from '../form/declarations.js'

/** Dates are declared with no type, so that a `Date` gets our warning, which names the fix, and not Vue's. */
export const timeDeclarations = /* @__PURE__ */ Object.assign(
  { locale: null, granularity: null, timeZone: String, min: null, max: null },
  editableDeclarations,
  valueDeclarations,
)

export const dateDeclarations = /* @__PURE__ */ Object.assign(
  { selectionMode: null, minDays: Number, maxDays: Number, isDateUnavailable: null, today: null },
  timeDeclarations,
)

export const textDeclarations: PropDeclarations<DateTextOptions> = {
  format: Object,
  hourCycle: null,
  id: String,
}

export const calendarDeclarations: PropDeclarations<CalendarOptions> = {
  numberOfMonths: Number,
  fixedWeeks: BOOLEAN,
  weekStartsOn: Number,
  month: null,
  defaultMonth: null,
  view: null,
  defaultView: null,
  defaultTime: String,
}

export const CALENDAR_EVENTS = ['monthChange', 'update:month', 'viewChange', 'update:view']

export const buttonDeclarations = { disabled: BOOLEAN, nativeButton: BOOLEAN }
