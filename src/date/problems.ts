import type { Messages } from '../config/messages.types.js'
import type { Problem } from '../form/problems.js'
import type { DateOptions, Dates } from './date.types.js'
import type { Limits } from './Limits.js'
import type { Scale } from './Scale.js'

export interface DateProblem extends Problem {
  /** Which end of a range is at fault. */
  index: number
  /** True if a range only lacks an end. */
  isIncomplete?: boolean
}

/** What the checks need from a control. */
interface Checked {
  readonly options: DateOptions
  readonly scale: Scale
  readonly limits: Limits
  readonly messages: Messages
  textOf(value: string): string
  textOfDay(day: string): string
}

const days = (count: number) => (count === 1 ? '1 day' : `${count} days`)

function checkLimits(control: Checked, value: string): Problem | undefined {
  const { limits, messages } = control
  const nearest = limits.clamp(value)
  if (nearest === value) return
  const text = control.textOf(nearest)
  return limits.isTooEarly(value)
    ? { flag: 'rangeUnderflow', message: messages.tooEarly?.(text) ?? `Choose ${text} or later.` }
    : { flag: 'rangeOverflow', message: messages.tooLate?.(text) ?? `Choose ${text} or earlier.` }
}

export const unavailableMessage = (messages: Messages, date: string) =>
  messages.dateUnavailable?.(date) ?? `${date} is not available.`

const unavailable = (control: Checked, day: string): Problem => ({
  flag: 'customError',
  message: unavailableMessage(control.messages, control.textOfDay(day)),
})

function checkRange(control: Checked, [start, end]: Dates): DateProblem | undefined {
  const { limits, messages, scale } = control
  const { minDays, maxDays } = control.options
  if (!start || !end) {
    const message = messages.rangeIncomplete ?? 'Enter both a start date and an end date.'
    return { flag: 'badInput', message, index: start ? 1 : 0, isIncomplete: true }
  }
  const atEnd = (flag: Problem['flag'], message: string) => ({ flag, message, index: 1 })
  if (end < start)
    return atEnd('customError', messages.rangeReversed ?? 'The end must not be before the start.')

  const [first, last] = [scale.dayOf(start), scale.dayOf(end)]
  const flag = limits.checkLength(first, last)
  if (flag === 'tooShort')
    return atEnd(flag, messages.rangeTooShort?.(minDays!) ?? `Choose at least ${days(minDays!)}.`)
  if (flag === 'tooLong')
    return atEnd(flag, messages.rangeTooLong?.(maxDays!) ?? `Choose at most ${days(maxDays!)}.`)
  const day = limits.findUnavailable(first, last)
  return day ? { ...unavailable(control, day), index: 1 } : undefined
}

/** The first reason why these dates are not allowed, if there is one. */
export function findProblem(control: Checked, dates: Dates): DateProblem | undefined {
  const isRange = control.options.selectionMode === 'range'
  for (const [index, value] of dates.entries()) {
    if (!value) continue
    const day = control.scale.dayOf(value)
    // The end of a range is checked together with the days before it.
    const isUnavailable = !(isRange && index) && control.limits.isUnavailable(day)
    const problem = checkLimits(control, value) ?? (isUnavailable && unavailable(control, day))
    if (problem) return { ...problem, index: isRange ? index : 0 }
  }
  return isRange && dates.length ? checkRange(control, dates) : undefined
}
