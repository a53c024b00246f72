import { parseIso } from '../iso.js'
import { warnWhile } from '../warnOfMisuse.js'
import type { CalendarOptions } from './calendar.types.js'
import { readMonth, VIEWS } from './Pages.js'

export function warnOfCalendarMisuse(family: string, options: CalendarOptions) {
  const checkMonth = (prop: 'month' | 'defaultMonth') =>
    options[prop] &&
    !readMonth(options[prop]) &&
    `cannot read "${options[prop]}" as its \`${prop}\`. Give an ISO month, such as "2026-03".`
  const checkView = (prop: 'view' | 'defaultView') =>
    options[prop] &&
    !VIEWS.includes(options[prop]) &&
    `cannot have the \`${prop}\` "${options[prop]}". Use "day", "month" or "year".`

  warnWhile(`${family}Root`, () => [
    checkMonth('month'),
    checkMonth('defaultMonth'),
    checkView('view'),
    checkView('defaultView'),
    !Number.isInteger(options.weekStartsOn ?? 0) &&
      'ignores its `weekStartsOn`. Give a number from 0, for Sunday, to 6.',
    options.defaultTime &&
      !parseIso(`2026-03-09T${options.defaultTime}`) &&
      `cannot read "${options.defaultTime}" as its \`defaultTime\`. Give an ISO time, such as "09:00".`,
  ])
}
