import { computed } from 'vue'
import { directionOf, isElement, matches } from '../../dom/elements.js'
import { consume, hasShortcutKey, isTouch } from '../../dom/events.js'
import { toElement } from '../../dom/toElement.js'
import { navigate } from '../../navigation/navigate.js'
import { holdByKey, pressByKey } from '../../press/pressByKey.js'
import { flag } from '../../props/flag.js'
import { mergeInto } from '../../props/mergeProps.js'
import { lazyState } from '../../reactivity/lazyState.js'
import { stableComputed } from '../../reactivity/stableComputed.js'
import type { FunctionRef, Props } from '../../types.js'
import { firstDayOf } from '../days.js'
import { LENGTHS } from '../Scale.js'
import type { Calendar } from './Calendar.js'
import type { CalendarGridState, OffsetOptions } from './calendar.types.js'
import { calendarLayout } from './calendarLayout.js'
import { includes } from './Pages.js'
import { rowsOf, weekNumberOf } from './rows.js'

/** One page of a calendar. */
export class Grid {
  private readonly currentPage = stableComputed(() => this.calendar.pages.at(this.options.offset ?? 0))
  private readonly currentRows = computed(() => valuesOf(this))

  constructor(
    readonly calendar: Calendar,
    private readonly options: OffsetOptions,
  ) {}

  get page() {
    return this.currentPage.value
  }

  get rows() {
    return this.currentRows.value
  }
}

/** A month or a year that is not Gregorian has no ISO name, so its cell has the value of its first day. */
function valuesOf({ calendar: { arrangement, options }, page }: Grid): string[][] {
  const rows = rowsOf(arrangement, page, options.fixedWeeks)
  const { view, locale } = arrangement
  if (view === 'day' || !locale.hasGregorianMonths) return rows
  return rows.map((row) => row.map((cell) => cell.slice(0, LENGTHS[view])))
}

const GRID_STATE = {
  heading: ({ calendar, page }: Grid) => calendar.names.headingOf(page),
  view: ({ calendar }: Grid) => calendar.pages.view,
  columns: ({ calendar }: Grid) => calendar.columns,
  rows: ({ rows }: Grid) => rows,
  weekNumbers: (grid: Grid) => (grid.calendar.pages.view === 'day' ? grid.rows.map(weekNumberOf) : []),
}

export const gridState = (grid: Grid): CalendarGridState => lazyState(grid, GRID_STATE)

/** The first day of a cell, if the node is one that can be used. */
const dayIn = (node: EventTarget | null) =>
  isElement(node) && matches(node, '[role=gridcell][tabindex][data-value]')
    ? firstDayOf(node.dataset.value!)
    : undefined

/** The day of the cell that an event happened on, unless a listener on that cell has vetoed the event. */
const dayOn = (event: Event) =>
  event.defaultMuiPrevented ? undefined : event.composedPath().map(dayIn).find(Boolean)

function moveByKey(calendar: Calendar, current: string, event: KeyboardEvent) {
  const { control, pages, arrangement } = calendar
  const layout = calendarLayout(arrangement, {
    dir: directionOf(event.target as Element),
    page: (cell, step) =>
      event.shiftKey && pages.view === 'day'
        ? control.locale.add(cell, 'year', step)
        : pages.addPages(cell, step),
  })
  function moveTo(day: string | undefined) {
    calendar.hovered.value = undefined
    calendar.focus.moveTo(control.limits.clampDay(day!), { reason: 'keyboard', event })
  }
  return navigate({ layout, current, edge: 'stop', moveTo }, event)
}

/** Keys are handled only on a cell itself, so that a control inside a cell keeps its own. */
const createHandleKeydown = (calendar: Calendar) => (event: KeyboardEvent) => {
  const cell = event.target as HTMLElement
  const day = dayIn(cell)
  if (!day || event.defaultMuiPrevented) return
  if (moveByKey(calendar, day, event)) consume(event)
  else if (event.key === 'Enter' && !hasShortcutKey(event)) pressByKey(event, cell)
  else if (event.key === ' ') holdByKey(event, cell)
}

const createHandleClick = (calendar: Calendar) => (event: MouseEvent) => {
  const day = dayOn(event)
  if (day) calendar.press(day, { reason: 'item-press', event })
}

const createHandleFocusin = (calendar: Calendar) => (event: FocusEvent) => {
  const { focus, pages, speech } = calendar
  const day = dayIn(event.target)
  if (day && day !== focus.tabStop && includes(pages.shown, day)) focus.set(day)
  if (day) speech.describeForOrca(event.target as HTMLElement, focus.isMoving)
}

/** `pointerover` would not do, because it also fires when a key turns the page under a pointer at rest. */
const createHandlePointermove = (calendar: Calendar) => (event: PointerEvent) => {
  if (calendar.picking.anchor.value && !isTouch(event))
    calendar.hovered.value = dayOn(event) ?? calendar.hovered.value
}

function gridRef({ focus: { grids } }: Calendar): FunctionRef {
  let rendered: HTMLElement | undefined
  return (target) => {
    grids.delete(rendered!)
    if ((rendered = toElement(target))) grids.add(rendered)
  }
}

export function gridProps({ calendar, page }: Grid, external: Props) {
  const { control } = calendar
  const own = {
    ref: gridRef(calendar),
    role: 'grid',
    'aria-label': calendar.names.headingOf(page),
    'aria-multiselectable': (control.mode !== 'single' && calendar.isPickingView) || undefined,
    'aria-readonly': control.readOnly || undefined,
    'aria-disabled': control.disabled || undefined,
    'data-view': calendar.pages.view,
    'data-disabled': flag(control.disabled),
    onKeydown: createHandleKeydown(calendar),
    onClick: createHandleClick(calendar),
    onFocusin: createHandleFocusin(calendar),
    onPointermove: createHandlePointermove(calendar),
  }
  return mergeInto(own, external)
}
