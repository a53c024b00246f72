import { computed, shallowRef, watch } from 'vue'
import type { Cause, Emit } from '../../reactivity/emit.js'
import { stableComputed } from '../../reactivity/stableComputed.js'
import { isSameValue } from '../../sameValue.js'
import type { DateControl, DateHost } from '../DateControl.js'
import type { CalendarOptions } from './calendar.types.js'
import { CalendarSpeech } from './CalendarSpeech.js'
import { GridFocus } from './GridFocus.js'
import { Names } from './names.js'
import { includes, Pages, VIEWS } from './Pages.js'
import { Picking } from './Picking.js'
import { columnsOf, type Arrangement } from './rows.js'
import { warnOfCalendarMisuse } from './warnOfMisuse.js'

/** A calendar that edits a date control. It holds the pages, the picking and the focus, and connects them. */
export class Calendar implements DateHost {
  element?: HTMLElement
  /** Set if the calendar is in a popup. `close` is called after a whole pick, and returns true if it closed. */
  popup?: { isOpen(): boolean; close(cause: Cause): boolean }
  readonly pages: Pages
  readonly picking: Picking
  readonly focus: GridFocus
  readonly speech: CalendarSpeech
  /** The day under the pointer, while a range is half picked. */
  readonly hovered = shallowRef<string>()
  /** The days of the last pick, which an owner may accept after the user has turned the page. */
  private picked?: readonly string[]

  private readonly currentNames = computed(() => new Names(this.control.locale, this.pages.view))
  private readonly currentArrangement = stableComputed((): Arrangement => {
    const { locale } = this.control
    const given = this.options.weekStartsOn
    const weekStart = Number.isInteger(given) ? ((given! % 7) + 7) % 7 : locale.firstDayOfWeek
    return { locale, view: this.pages.view, weekStart }
  })
  private readonly currentColumns = computed(() => columnsOf(this.arrangement))
  private readonly currentToday = computed(() => (this.control.today.isCertain ? this.control.today.day : ''))
  private readonly currentPreview = computed(() => {
    const anchor = this.picking.anchor.value
    if (!anchor || !this.isPickingView) return
    const end = this.hovered.value ?? this.focus.tabStop
    const [first, last] = [anchor, this.isDisabled(end) || this.isUnavailable(end) ? anchor : end].sort()
    return { first: first!, last: last! }
  })

  constructor(
    readonly control: DateControl,
    readonly options: CalendarOptions,
    emit: Emit,
  ) {
    this.pages = new Pages(control, options, emit)
    this.picking = new Picking(control, this.pages, options)
    this.focus = new GridFocus(control, this.pages, this.picking)
    this.speech = new CalendarSpeech(control)
    control.host = this
    control.onReset = () => this.cancelRange()
    watch([() => control.value, () => options.month], ([, month], [before, monthBefore]) =>
      this.followValue(before, month !== monthBefore),
    )
    if (process.env.NODE_ENV !== 'production') warnOfCalendarMisuse(control.family, options)
  }

  get names() {
    return this.currentNames.value
  }

  get arrangement() {
    return this.currentArrangement.value
  }

  get columns() {
    return this.currentColumns.value
  }

  /** It is empty until the browser has told which day it is. */
  get today() {
    return this.currentToday.value
  }

  /** The range that a second pick would make. */
  get preview() {
    return this.currentPreview.value
  }

  get holdsFocus() {
    return this.focus.isMoving
  }

  get focusTarget() {
    return this.focus.element
  }

  /** Whether the cells are values. In a coarser view, a cell only leads to the next view. */
  get isPickingView() {
    return this.pages.view === this.control.scale.unit
  }

  get heading() {
    const { pages, names } = this
    return Array.from({ length: pages.count }, (_, offset) => names.headingOf(pages.at(offset))).join(', ')
  }

  isDisabled(cell: string) {
    const { disabled, limits, locale } = this.control
    if (disabled || cell > limits.lastDay || locale.endOf(cell, this.pages.view) < limits.firstDay)
      return true
    return this.isPickingView && this.picking.isOutOfReach(cell)
  }

  isUnavailable(cell: string) {
    return this.isPickingView && this.picking.isUnavailable(cell)
  }

  /** Shows the previous or the next page. */
  turn(direction: number, cause: Cause) {
    const { pages, focus, control } = this
    const tabStop = control.limits.clampDay(pages.addPages(focus.tabStop, direction))
    if (!pages.turnTo(pages.addPages(pages.start, direction), cause)) return
    focus.set(tabStop)
    // In a grid, the newly focused cell says its month.
    if (!focus.hasFocus) this.speech.say(this.element, () => this.heading)
  }

  stepViewUp(cause: Cause) {
    const next = VIEWS[VIEWS.indexOf(this.pages.view) + 1]
    this.focus.set(this.focus.tabStop)
    if (next) this.pages.setView(next, cause)
  }

  /** Handles a click on a cell. */
  press(cell: string, cause: Cause) {
    const { pages, focus, control } = this
    if (this.isDisabled(cell) || this.isUnavailable(cell)) return
    if (this.isPickingView) return control.readOnly || this.pick(cell, cause)

    const day = control.limits.clampDay(cell)
    const finer = VIEWS[VIEWS.indexOf(pages.view) - 1]!
    if (!pages.turnTo(day, cause)) return
    focus.set()
    pages.setView(finer, cause)
  }

  /** Forgets the first pick of a range. Returns false if there was none. */
  cancelRange() {
    const hadAnchor = !!this.picking.anchor.value
    this.picking.anchor.value = this.hovered.value = undefined
    return hadAnchor
  }

  /** Reads the clock again. */
  refreshToday() {
    this.pages.stay()
    this.control.today.refresh()
  }

  /** Starts afresh, as each opening of a popup does. */
  restart() {
    this.control.today.refresh()
    this.cancelRange()
    this.pages.restart()
    this.focus.set()
  }

  private pick(day: string, cause: Cause) {
    const { picking, control } = this
    const anchor = picking.anchor.value
    this.picked = [anchor ?? day, day]
    this.hovered.value = undefined
    const isComplete = picking.pick(day, cause)
    if (isComplete && control.mode !== 'multiple' && this.popup?.close(cause)) return

    this.focus.moveTo(day, cause)
    this.speech.say(this.element, () => this.describePick(day))
  }

  /** A screen reader may not say that a cell has become selected, and knows nothing of the range around it. */
  private describePick(day: string) {
    const { control, picking, speech } = this
    if (picking.anchor.value) return control.messages.chooseOtherEnd ?? 'Choose the other end of the range.'
    if (!picking.days.includes(day)) return ''
    return speech.selected(control.mode === 'multiple' ? control.textOfDay(day) : control.spokenValue)
  }

  /** Shows a value that comes from elsewhere: from the app, an input or a preset. */
  private followValue(before: readonly string[], isMonthSet: boolean) {
    const { control, pages, focus } = this
    const days = control.value.filter(Boolean).map((value) => control.scale.dayOf(value))
    const daysBefore = control.accept(before).map((value) => value && control.scale.dayOf(value))
    const added = days.filter((day) => !daysBefore.includes(day))
    const isOwnPick = control.author === 'user' && added.every((day) => this.picked?.includes(day))
    if (isOwnPick || isSameValue(days, daysBefore)) return

    this.cancelRange()
    if (!focus.hasFocus) focus.set()
    if (added.length && !isMonthSet && !added.some((day) => includes(pages.shown, day)))
      pages.turnTo(added[0]!, { reason: 'none' })
  }
}
