import { computed, shallowRef } from 'vue'
import { Controlled } from '../../reactivity/Controlled.js'
import { emitCancelable, type Cause, type Emit } from '../../reactivity/emit.js'
import { stableComputed } from '../../reactivity/stableComputed.js'
import type { DateUnit } from '../date.types.js'
import type { DateControl } from '../DateControl.js'
import { firstDayOf } from '../days.js'
import { LENGTHS, readPeriod } from '../Scale.js'
import type { CalendarOptions } from './calendar.types.js'

/** The days that one grid, or all of them, show. */
export interface Period {
  first: string
  last: string
}

export const VIEWS: DateUnit[] = ['day', 'month', 'year']

const YEARS_ON_PAGE = 12

export const includes = ({ first, last }: Period, day: string) => first <= day && day <= last

export const readMonth = (given: unknown) => readPeriod(given, 'month')

/** What a calendar shows. A page is one grid: a month of days, a year of months, or twelve years. */
export class Pages {
  private readonly viewState: Controlled<DateUnit | undefined>
  /** A day in the first month. It tells apart two lunar months that end in one Gregorian month. */
  private readonly turnedTo = shallowRef<string>()
  private readonly currentView = computed(
    () => VIEWS[Math.max(VIEWS.indexOf(this.viewState.value!), VIEWS.indexOf(this.control.scale.unit))]!,
  )
  private readonly currentStart = computed(() => this.findStart())
  private readonly currentShown = stableComputed(() => ({
    first: this.at(0).first,
    last: this.at(this.count - 1).last,
  }))

  constructor(
    private readonly control: DateControl,
    private readonly options: CalendarOptions,
    private readonly emit: Emit,
  ) {
    this.viewState = new Controlled(options, 'view', emit, options.defaultView)
    const month = readMonth(options.defaultMonth)
    this.turnedTo.value = month ? firstDayOf(month) : this.firstSelectedDay
  }

  /** It is never finer than the value. */
  get view() {
    return this.currentView.value
  }

  get count() {
    const { numberOfMonths } = this.options
    return numberOfMonths! > 1 && numberOfMonths! < Infinity ? Math.floor(numberOfMonths!) : 1
  }

  /** The first day of the first month. */
  get start() {
    return this.currentStart.value
  }

  get month() {
    return this.monthOf(this.start)
  }

  get shown(): Period {
    return this.currentShown.value
  }

  at(offset: number): Period {
    const { locale } = this.control
    const first = this.startOfPage(this.addPages(this.start, offset))
    if (this.view !== 'year')
      return { first, last: locale.endOf(first, this.view === 'day' ? 'month' : 'year') }
    return { first, last: locale.endOf(locale.add(first, 'year', YEARS_ON_PAGE - 1), 'year') }
  }

  addPages(day: string, count: number) {
    const { view } = this
    return this.control.locale.add(
      day,
      view === 'day' ? 'month' : 'year',
      view === 'year' ? count * YEARS_ON_PAGE : count,
    )
  }

  /** Whether there is a day within the limits before or after the shown pages. */
  canTurn(direction: number) {
    const { firstDay, lastDay } = this.control.limits
    return direction < 0 ? this.shown.first > firstDay : this.shown.last < lastDay
  }

  /** Makes the month of a day the first. Returns false if a listener cancelled that. */
  turnTo(day: string, cause: Cause) {
    const month = this.monthOf(day)
    const isChange = month !== this.month
    if (isChange && !emitCancelable(this.emit, 'monthChange', month, cause)) return false
    this.turnedTo.value = day
    if (isChange) this.emit('update:month', month)
    return true
  }

  /** Turns as few pages as it takes to show a day. */
  reveal(day: string, cause: Cause) {
    if (includes(this.shown, day)) return true
    return this.turnTo(day < this.shown.first ? day : this.addPages(day, 1 - this.count), cause)
  }

  /** Stops following today, so that the calendar does not turn by itself at the end of a month. */
  stay() {
    this.turnedTo.value ??= this.start
  }

  setView(view: DateUnit, cause: Cause) {
    return view === this.view || this.viewState.request(view, cause)
  }

  /** Goes back to the first view, and to the month of the value unless the app controls the month. */
  restart() {
    const { defaultView, defaultMonth, month } = this.options
    this.setView(defaultView ?? this.control.scale.unit, { reason: 'none' })
    const first = readMonth(defaultMonth)
    if (!readMonth(month)) this.turnedTo.value = this.firstSelectedDay ?? (first && firstDayOf(first))
  }

  private get firstSelectedDay() {
    const value = this.control.dates.find(Boolean)
    return value && this.control.scale.dayOf(value)
  }

  private monthOf(day: string) {
    return this.control.locale.endOf(day, 'month').slice(0, LENGTHS.month)
  }

  private findStart() {
    const { locale, limits, today } = this.control
    const own = this.turnedTo.value ?? limits.clampDay(today.day)
    const given = readMonth(this.options.month)
    return locale.startOf(given && given !== this.monthOf(own) ? firstDayOf(given) : own, 'month')
  }

  private startOfPage(day: string) {
    const { locale } = this.control
    if (this.view === 'day') return locale.startOf(day, 'month')
    const yearsIntoPage = this.view === 'year' ? (locale.dateOf(day).year - 1) % YEARS_ON_PAGE : 0
    return locale.startOf(locale.add(day, 'year', -yearsIntoPage), 'year')
  }
}
