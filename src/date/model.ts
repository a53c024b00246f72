import type { DateModel, DateRange, Dates, DateSelectionMode } from './date.types.js'
import type { Scale } from './Scale.js'

/** The entries of a model, before they are read as dates. */
export function entriesOf(given: unknown, mode: DateSelectionMode): readonly unknown[] {
  if (Array.isArray(given)) return given
  if (mode !== 'range' || typeof given !== 'object' || given instanceof Date) return [given]
  const { start, end } = (given ?? {}) as Partial<DateRange>
  return [start, end]
}

/** Reads a model. An entry that is not a date counts as missing. */
export function toDates(given: unknown, mode: DateSelectionMode, scale: Scale): Dates {
  const dates = entriesOf(given, mode).map((entry) => scale.read(entry))
  if (mode === 'multiple') return [...new Set(dates.filter(Boolean))]
  const [start = '', end = ''] = dates
  if (mode === 'range') return start || end ? [start, end] : []
  return start ? [start] : []
}

export const isWholeRange = ([start, end]: Dates) => !!start && !!end && start <= end

/** The model that an app gets. A range that is not whole and in order is `null`. */
export function toModel(dates: Dates, mode: DateSelectionMode): DateModel<DateSelectionMode> {
  if (mode === 'multiple') return [...dates]
  if (mode === 'range') return isWholeRange(dates) ? { start: dates[0]!, end: dates[1]! } : null
  return dates[0] || null
}
