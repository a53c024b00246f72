import { CalendarDateTime } from '@internationalized/date'

/** A date and a time as a clock on the wall shows them, with the clock's offset from UTC if that is known. */
export interface WallTime {
  /** An ISO string without a zone. It may end after the year, the month, the day or the minutes. */
  wall: string
  /** Seconds east of UTC. */
  offset?: number
}

const DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d:\d\d(?::\d\d)?)?)?)?/

/** What may follow a time: a fraction of a second, an offset, and Temporal's names of a zone and a calendar. */
const AFTER_TIME = /^(?:\.\d+)?(Z|[+-]\d\d(?::?\d\d)?)?(?:\[.+\])?$/

/** Reads `Z`, `+1`, `+05:30` or `-0800` as seconds. */
export function readOffset(text: string) {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d\d?)[:.]?(\d\d)?[:.]?(\d\d)?(?!\d)/.exec(text) ?? []
  return (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds)
}

/** Fills in the fields that a wall time lacks. With `'end'`, the result is its last second instead of its first. */
export function toDateTime(wall: string, edge: 'start' | 'end' = 'start') {
  const given = wall.split(/[-T:]/).map(Number)
  const fields = edge === 'start' ? [1, 1, 1, 0, 0, 0] : [1, 12, 31, 23, 59, 59]
  const [year, month, day, ...time] = Object.assign(fields, given)
  return new CalendarDateTime(year!, month!, day!, ...(time as [number, number, number]))
}

/** Returns nothing unless the text is ISO, and names a day and a time that exist. */
export function parseIso(text: string): WallTime | undefined {
  // Databases write a space for the T.
  const iso = text.toUpperCase().replace(' ', 'T')
  const [wall] = DATE.exec(iso) ?? []
  if (!wall) return
  const rest = iso.slice(wall.length)
  const after = wall.includes('T') ? AFTER_TIME.exec(rest) : /^(?:\[.+\])?$/.exec(rest)
  // The library moves an impossible date to the nearest one that exists, so its text would differ.
  if (!after || !toDateTime(wall).toString().startsWith(wall)) return
  return { wall, offset: after[1] ? readOffset(after[1]) : undefined }
}

/** The text of a value, which may be an object that writes itself as ISO. */
export function textOf(given: unknown) {
  const isWritable = typeof given !== 'object' || typeof given?.toString === 'function'
  return isWritable ? String(given ?? '') : ''
}
