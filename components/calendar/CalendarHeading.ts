import type { OffsetOptions } from '../../src/date/calendar/calendar.types.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { calendarOf } from './context.js'

export type CalendarHeadingProps = OffsetOptions

export interface CalendarHeadingState {
  /** The name of what the grid shows, such as "March 2026". */
  heading: string
  /** The first day of what the grid shows, as an ISO string. */
  start: string
}

/** Shows the name of a month, a year or twelve years. */
export const CalendarHeading = definePart<CalendarHeadingProps, CalendarHeadingState, 'span'>({
  name: 'CalendarHeading',
  tag: 'span',
  props: { offset: Number },
  setup(props) {
    const calendar = calendarOf()
    const state = liveState(() => {
      const page = calendar.pages.at(props.offset ?? 0)
      return { heading: calendar.names.headingOf(page), start: page.first }
    })
    return { state, fallback: () => state.heading, props: (external) => mergeInto({}, external) }
  },
})
