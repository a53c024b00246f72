import { viewTriggerProps, type CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import { buttonDeclarations } from '../date/declarations.js'
import type { CalendarButtonState, PageState } from '../date/parts.types.js'
import { calendarOf, pageState } from './context.js'

export type CalendarViewTriggerProps = CalendarButtonOptions

export interface CalendarViewTriggerState extends CalendarButtonState, PageState {}

/**
 * The button that goes from days to months, and then to years. Without content, it shows the first heading.
 * @attributes data-view data-disabled
 */
export const CalendarViewTrigger = definePart<CalendarViewTriggerProps, CalendarViewTriggerState, 'button'>({
  name: 'CalendarViewTrigger',
  tag: 'button',
  props: buttonDeclarations,
  setup(props) {
    const calendar = calendarOf()
    const { pages, control } = calendar
    return {
      state: liveState(() => ({
        ...pageState(calendar),
        disabled: !!props.disabled || control.disabled || pages.view === 'year',
      })),
      fallback: () => calendar.names.headingOf(pages.at(0)),
      props: (external, tag) => viewTriggerProps(calendar, props, external, tag),
    }
  },
})
