import { turnButtonProps, type CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { plainView } from '../../src/render/plainView.js'
import type { CalendarButtonState } from '../date/parts.types.js'
import { calendarOf } from './context.js'

export function turnView(direction: 1 | -1, options: CalendarButtonOptions) {
  const calendar = calendarOf()
  return plainView<CalendarButtonState>(
    () => ({
      disabled: !!options.disabled || calendar.control.disabled || !calendar.pages.canTurn(direction),
    }),
    (external, tag) => turnButtonProps(calendar, direction, options, external, tag),
  )
}
