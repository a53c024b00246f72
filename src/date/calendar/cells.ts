import { flag } from '../../props/flag.js'
import { mergeInto } from '../../props/mergeProps.js'
import type { Props } from '../../types.js'
import { firstDayOf } from '../days.js'
import type { Calendar } from './Calendar.js'
import type { CalendarCellState } from './calendar.types.js'
import type { Grid } from './gridProps.js'
import { includes } from './Pages.js'

/** All that a cell renders, apart from the preview, which changes far more often. */
export interface Cell extends Omit<CalendarCellState, 'preview'> {
  name: string
  tabindex: number | undefined
  /** True for an outside day that another grid shows, so that each day is there once, and for a value that is no date. */
  isBlank: boolean
}

const BLANK = {
  label: '',
  selected: false,
  today: false,
  outside: true,
  disabled: false,
  unavailable: false,
  rangeStart: false,
  rangeEnd: false,
  inRange: false,
  name: '',
  tabindex: undefined,
  isBlank: true,
}

export const isCellValue = (value: string) =>
  /^\d{4}/.test(value) && !Number.isNaN(Date.parse(firstDayOf(value)))

export function describeCell({ calendar, page }: Grid, value: string): Cell {
  const { control, pages, names, picking, focus, today } = calendar
  const first = firstDayOf(value)
  const outside = !includes(page, first)
  if (!isCellValue(value) || (outside && includes(pages.shown, first))) return { value, ...BLANK }
  const period = { first, last: control.locale.endOf(first, pages.view) }
  const { selected, rangeStart, rangeEnd, inRange } = picking.marksOf(period)
  return {
    value,
    label: names.labelOf(first),
    selected,
    today: includes(period, today),
    outside,
    disabled: calendar.isDisabled(first),
    unavailable: calendar.isUnavailable(first),
    rangeStart,
    rangeEnd,
    inRange,
    name: names.nameOf(first),
    tabindex: control.disabled ? undefined : first === focus.tabStop ? 0 : -1,
    isBlank: false,
  }
}

export function isPreviewed({ preview }: Calendar, { value, isBlank }: Cell) {
  return !!preview && !isBlank && includes(preview, firstDayOf(value))
}

export function cellState(cell: Cell, preview: boolean): CalendarCellState {
  const { value, label, selected, today, outside, disabled, unavailable, rangeStart, rangeEnd, inRange } =
    cell
  return {
    value,
    label,
    selected,
    today,
    outside,
    disabled,
    unavailable,
    rangeStart,
    rangeEnd,
    inRange,
    preview,
  }
}

/** A cell has no listeners. Its grid handles the events of all cells. */
export function cellProps(cell: Cell, preview: boolean, external: Props) {
  const own = {
    role: 'gridcell',
    tabindex: cell.tabindex,
    'aria-label': cell.name || undefined,
    'aria-selected': cell.isBlank ? undefined : cell.selected,
    'aria-current': cell.today ? 'date' : undefined,
    'aria-disabled': cell.disabled || cell.unavailable || cell.isBlank || undefined,
    'data-value': cell.value,
    'data-selected': flag(cell.selected),
    'data-today': flag(cell.today),
    'data-outside': flag(cell.outside),
    'data-disabled': flag(cell.disabled),
    'data-unavailable': flag(cell.unavailable),
    'data-range-start': flag(cell.rangeStart),
    'data-range-end': flag(cell.rangeEnd),
    'data-in-range': flag(cell.inRange),
    'data-preview': flag(preview),
  }
  // Merging drops the absent attributes, each of which would cost Vue a `removeAttribute` when it mounts the cell.
  return mergeInto(mergeInto({}, own), external)
}
