import { computed, shallowRef } from 'vue'
import type { Cause } from '../../reactivity/emit.js'
import type { Redo } from '../../reactivity/PendingChanges.js'
import { Selection } from '../../selection/Selection.js'
import type { Dates } from '../date.types.js'
import type { DateControl } from '../DateControl.js'
import { addDays } from '../days.js'
import { parseIso } from '../iso.js'
import type { CalendarOptions } from './calendar.types.js'
import type { Pages, Period } from './Pages.js'

/** A grid with six fixed weeks shows at most this many days of the next month. */
const MOST_OUTSIDE_DAYS = 42

const sorted = (dates: unknown) => (dates as Dates).toSorted()

/** Turns picked days into a control's value. A range takes two picks, and reaches the control only when it is whole. */
export class Picking {
  /** The first pick of a range, until the second. */
  readonly anchor = shallowRef<string>()
  private readonly selection: Selection<string>
  private readonly currentDays = computed(() =>
    this.control.dates.map((value) => value && this.control.scale.dayOf(value)),
  )
  /** The nearest unavailable days before and after the anchor. They are looked for only as far as the grids show. */
  private readonly barriers = computed(() => {
    const [anchor, { first, last }] = [this.anchor.value!, this.pages.shown]
    const { limits } = this.control
    const [from, to] = [
      limits.clampDay(addDays(first, -6)),
      limits.clampDay(addDays(last, MOST_OUTSIDE_DAYS)),
    ]
    return {
      before: from < anchor ? limits.findUnavailable(anchor, from) : undefined,
      after: to > anchor ? limits.findUnavailable(anchor, to) : undefined,
    }
  })

  constructor(
    private readonly control: DateControl,
    private readonly pages: Pages,
    private readonly options: CalendarOptions,
  ) {
    const store = {
      get value() {
        return control.dates
      },
      get latest() {
        return control.latest
      },
      request: (dates: unknown, cause: Cause, redo?: Redo<unknown>) =>
        control.choose(sorted(dates), cause, redo && ((base) => sorted(redo(base)))),
    }
    this.selection = new Selection(store, {
      isAlwaysArray: true,
      isMultiple: () => control.mode === 'multiple',
      keyOf: (value) => value && control.scale.dayOf(value),
    })
  }

  /** The day of each of the control's dates. */
  get days() {
    return this.currentDays.value
  }

  /** How the selection marks a cell. While a new range is being picked, the old one is not shown. */
  marksOf({ first, last }: Period) {
    const has = (day?: string) => !!day && first <= day && day <= last
    if (this.control.mode !== 'range') {
      const selected = first === last ? this.selection.keys.has(first) : this.days.some(has)
      return { selected, rangeStart: false, rangeEnd: false, inRange: false }
    }
    const [start, end] = this.anchor.value ? [this.anchor.value] : this.days
    const inRange = !!start && !!end && start <= end && start <= last && first <= end
    return {
      selected: inRange || has(start) || has(end),
      rangeStart: has(start),
      rangeEnd: has(end),
      inRange,
    }
  }

  isUnavailable(day: string) {
    const anchor = this.anchor.value
    return day !== anchor && this.control.limits.isUnavailable(day, anchor)
  }

  /** Whether a range from the anchor to this day would be too short or too long, or would cross an unavailable day. */
  isOutOfReach(day: string) {
    const anchor = this.anchor.value
    if (!anchor || day === anchor) return false
    const { before = '', after } = this.barriers.value
    return day < before || (!!after && day > after) || !!this.control.limits.checkLength(anchor, day)
  }

  /** Returns true if the pick completed a value, and no listener cancelled that. */
  pick(day: string, cause: Cause) {
    const { control, selection } = this
    const anchor = this.anchor.value
    if (control.mode === 'multiple') return selection.toggle(this.valueFor(day, 0), cause)
    if (control.mode === 'single') return selection.replace([this.valueFor(day, 0)], cause)

    this.anchor.value = anchor ? undefined : day
    // If one day is too short for a range, picking it again takes it back.
    if (!anchor || control.limits.checkLength(anchor, day)) return false
    return selection.replace(
      sorted([anchor, day]).map((each, index) => this.valueFor(each, index)),
      cause,
    )
  }

  /** The value for a day. It keeps the time that the value, or that end of the range, has now. */
  valueFor(day: string, index: number) {
    const { scale, limits, dates } = this.control
    const current = dates[index]
    if (current && scale.dayOf(current) === day) return limits.clamp(current)
    const time = current ? scale.timeOf(current) : this.options.defaultTime
    const value = scale.fromWall(parseIso(`${day}T${time}`)?.wall ?? day)
    const clamped = limits.clamp(value)
    return scale.dayOf(clamped) === day ? clamped : value
  }
}
