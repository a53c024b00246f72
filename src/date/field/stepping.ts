import { parseAbsolute } from '@internationalized/date'
import type { DateControl } from '../DateControl.js'
import { toDateTime } from '../iso.js'

/** A piece of a date's text that Up and Down can step. */
export type Piece = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'dayPeriod'

/** The piece that each field of `Intl` steps. */
export const PIECES: Record<string, Piece | undefined> = {
  year: 'year',
  month: 'month',
  day: 'day',
  weekday: 'day',
  hour: 'hour',
  minute: 'minute',
  second: 'second',
  dayPeriod: 'dayPeriod',
}

function secondsIntoDay(time: string) {
  const [hours, minutes, seconds = 0] = time.split(':').map(Number)
  return hours! * 3600 + minutes! * 60 + seconds
}

/** The `step` of a time field in seconds, or 0 if every time is valid. */
const stepOf = ({ options: { step } }: DateControl) =>
  step! > 0 && step! < Infinity ? Math.round(step! * 60) : 0

/** How many seconds a value is past the last valid step. As in a native input, steps are counted from `min`. */
export function secondsPastStep(control: DateControl, value: string) {
  const { scale, limits } = control
  const step = stepOf(control)
  if (!step) return 0
  const secondsOf = (each: string) => secondsIntoDay(scale.timeOf(each))
  const origin = limits.min ? secondsOf(scale.edgeOf(limits.min, 'start')) : 0
  return (((secondsOf(value) - origin) % step) + step) % step
}

/** An instant moves by elapsed time, so that it passes through an hour that a change of clocks repeats. */
function addSeconds({ scale }: DateControl, value: string, seconds: number) {
  if (scale.hasInstants) return scale.read(parseAbsolute(value, 'UTC').add({ seconds }).toAbsoluteString())
  return scale.fromWall(toDateTime(scale.toWall(value)).add({ seconds }).toString())
}

/** From a value between two steps, the first step goes only to the next valid time in its direction. */
function addSteps(control: DateControl, value: string, count: number) {
  const past = secondsPastStep(control, value)
  return addSeconds(control, value, (past && count < 0 ? count + 1 : count) * stepOf(control) - past)
}

/** The value after `count` steps of one piece. The larger pieces follow, as the month does after its last day. */
export function stepped(control: DateControl, value: string, piece: Piece, count: number) {
  const { scale, locale } = control
  if (piece === 'year' || piece === 'month' || piece === 'day')
    return scale.fromWall(`${locale.add(scale.dayOf(value), piece, count)}T${scale.timeOf(value)}`)
  if (piece === 'dayPeriod') {
    const time = toDateTime(scale.toWall(value))
    return count % 2 ? scale.fromWall(time.set({ hour: (time.hour + 12) % 24 }).toString()) : value
  }
  const seconds = { hour: 3600, minute: 60, second: 1 }[piece]
  const step = stepOf(control)
  if (!step || (piece === 'hour' && seconds % step === 0)) return addSeconds(control, value, count * seconds)
  return addSteps(control, value, count * Math.max(Math.round(seconds / step), 1))
}

const snapDown = (control: DateControl, value: string) =>
  addSeconds(control, value, -secondsPastStep(control, value))

/** The nearest value within the limits. If `max` lies between two steps, the highest is the step below it. */
export function withinLimits(control: DateControl, value: string) {
  const clamped = control.limits.clamp(value)
  return clamped === value ? value : snapDown(control, clamped)
}

/** The value that a step gives an empty field: today, at the present time. */
export function firstValue(control: DateControl) {
  const { scale, today } = control
  return withinLimits(control, snapDown(control, scale.fromWall(`${today.day}T${today.time}`)))
}
