import type { Messages } from '../../config/messages.types.js'
import { consume } from '../../dom/events.js'
import { isLeaving } from '../../form/nativeEvents.js'
import { buttonProps } from '../../press/buttonProps.js'
import type { NativeButtonOptions } from '../../press/pressableProps.js'
import { slotRef } from '../../props/slotRef.js'
import type { Props } from '../../types.js'
import type { DateUnit } from '../date.types.js'
import type { Calendar } from './Calendar.js'

export interface CalendarButtonOptions extends NativeButtonOptions {
  /**
   * Stops the button from being pressed.
   * @default false
   */
  disabled?: boolean
}

/** Escape takes back the first pick of a range. A popup that the calendar is in closes too, and a dialog does not. */
const createHandleKeydown = (calendar: Calendar) => (event: KeyboardEvent) => {
  if (event.key === 'Escape' && calendar.cancelRange() && !calendar.popup?.isOpen()) consume(event)
}

/** A half-picked range must not stay on show while the user goes on to submit the old one. */
const createHandleFocusout = (calendar: Calendar) => (event: FocusEvent) => {
  if (event.relatedTarget && isLeaving(event) && !calendar.popup?.isOpen()) calendar.cancelRange()
}

/** The props of the element around a calendar's grids and buttons. */
export const calendarProps = (calendar: Calendar): Props => ({
  ref: slotRef(calendar, 'element'),
  'data-view': calendar.pages.view,
  onKeydown: createHandleKeydown(calendar),
  onFocusin: () => calendar.refreshToday(),
  onFocusout: createHandleFocusout(calendar),
  onPointerleave: () => (calendar.hovered.value = undefined),
})

const turnNames = (messages: Messages): Record<DateUnit, [previous: string, next: string]> => ({
  day: [messages.previousMonth ?? 'Previous month', messages.nextMonth ?? 'Next month'],
  month: [messages.previousYear ?? 'Previous year', messages.nextYear ?? 'Next year'],
  year: [messages.previousYears ?? 'Earlier years', messages.nextYears ?? 'Later years'],
})

/** A button that has reached a limit stays focusable, or it would lose the focus that it has. */
function limitedButtonProps(
  { control }: Calendar,
  isAtLimit: boolean,
  options: CalendarButtonOptions,
  own: Props,
  external: Props,
  tag?: string,
) {
  const isOff = !!options.disabled || control.disabled
  const traits = {
    nativeButton: options.nativeButton,
    disabled: isOff || isAtLimit,
    focusableWhenDisabled: !isOff,
  }
  return buttonProps(traits, own, external, tag)
}

export function turnButtonProps(
  calendar: Calendar,
  direction: 1 | -1,
  options: CalendarButtonOptions,
  external: Props,
  tag?: string,
) {
  const { pages, control } = calendar
  const own = {
    'aria-label': turnNames(control.messages)[pages.view][direction < 0 ? 0 : 1],
    onClick: (event: Event) =>
      calendar.turn(direction, { reason: direction < 0 ? 'previous-press' : 'next-press', event }),
  }
  return limitedButtonProps(calendar, !pages.canTurn(direction), options, own, external, tag)
}

export function viewTriggerProps(
  calendar: Calendar,
  options: CalendarButtonOptions,
  external: Props,
  tag?: string,
) {
  const { messages } = calendar.control
  const { view } = calendar.pages
  const purposes = {
    day: messages.chooseMonth ?? 'Choose a month',
    month: messages.chooseYear ?? 'Choose a year',
  }
  const own = {
    'aria-description': view === 'year' ? undefined : purposes[view],
    'data-view': view,
    onClick: (event: Event) => calendar.stepViewUp({ reason: 'view-press', event }),
  }
  return limitedButtonProps(calendar, view === 'year', options, own, external, tag)
}
