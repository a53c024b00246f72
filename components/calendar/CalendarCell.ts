import { computed } from 'vue'
import type { CalendarCellState } from '../../src/date/calendar/calendar.types.js'
import {
  cellProps,
  cellState,
  describeCell,
  isCellValue,
  isPreviewed,
} from '../../src/date/calendar/cells.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { definePart } from '../../src/render/definePart.js'
import type { PartView } from '../../src/render/renderPart.js'
import type { Grid } from '../../src/date/calendar/gridProps.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { GRID } from './context.js'

export interface CalendarCellProps {
  /** One of the values in the grid's `rows`. */
  value: string
}

/** A cell renders only when its own state changes, however often the selection, focus or the pointer moves. */
class CellView implements PartView<CalendarCellState> {
  private readonly cell = stableComputed(() => describeCell(this.grid, this.given.value))
  private readonly preview = computed(() => isPreviewed(this.grid.calendar, this.cell.value))

  constructor(
    private readonly grid: Grid,
    private readonly given: CalendarCellProps,
  ) {}

  get state() {
    return cellState(this.cell.value, this.preview.value)
  }

  fallback() {
    return this.cell.value.label
  }

  props(external: Props) {
    return cellProps(this.cell.value, this.preview.value, external)
  }
}

/**
 * A day, a month or a year. It is the `gridcell`, and takes focus. Without content, it shows its `label`.
 * @attributes data-value data-selected data-today data-outside data-disabled data-unavailable
 * @attributes data-range-start data-range-end data-in-range data-preview
 */
export const CalendarCell = definePart<CalendarCellProps, CalendarCellState, 'td'>({
  name: 'CalendarCell',
  tag: 'td',
  props: { value: String },
  setup(props) {
    if (process.env.NODE_ENV !== 'production' && props.value && !isCellValue(props.value))
      warn(`<CalendarCell> cannot show "${props.value}". Give it a \`value\` from its grid's \`rows\`.`)
    return new CellView(injectOwner(GRID, 'CalendarCell', 'CalendarGrid'), props)
  },
})
