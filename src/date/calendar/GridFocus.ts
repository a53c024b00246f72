import { computed, queuePostFlushCb, shallowRef, watch } from 'vue'
import { reveal } from '../../dom/elements.js'
import { focus, focusedNear, hasFocusWithin } from '../../dom/focus.js'
import type { Cause } from '../../reactivity/emit.js'
import type { DateControl } from '../DateControl.js'
import { includes, type Pages } from './Pages.js'
import type { Picking } from './Picking.js'

/** The one tab stop of a calendar's grids. It keeps focus in them while their cells are replaced. */
export class GridFocus {
  readonly grids = new Set<HTMLElement>()
  /** True from when the focused cell is about to be removed until another has focus. */
  isMoving = false
  /** The days that should have the tab stop, best first. An owner may turn the page to the first one late. */
  private readonly wanted = shallowRef<string[]>([])
  private readonly currentTabStop = computed(() => this.findTabStop())

  constructor(
    private readonly control: DateControl,
    private readonly pages: Pages,
    private readonly picking: Picking,
  ) {
    watch([() => pages.shown, () => pages.view], () => this.hasFocus && this.focusAfterRender())
  }

  /** The first day of the cell that has the tab stop. */
  get tabStop() {
    return this.currentTabStop.value
  }

  get element() {
    const cells = [...this.grids].map((grid) =>
      grid.querySelector<HTMLElement>('[role=gridcell][tabindex="0"]'),
    )
    return cells.find(Boolean) ?? undefined
  }

  get hasFocus() {
    return [...this.grids].some(hasFocusWithin)
  }

  /** Gives a day the tab stop once it shows. Without a day, the tab stop goes to the selection or to today. */
  set(day?: string) {
    this.wanted.value = day ? [day, this.tabStop] : []
  }

  /** Moves focus to a day, and turns the page if that is needed. */
  moveTo(day: string, cause: Cause) {
    const { tabStop } = this
    if (!this.pages.reveal(day, cause)) return
    this.wanted.value = [day, tabStop]
    this.focusAfterRender(cause.reason === 'keyboard')
  }

  /** Focus moves in the same flush as the render. Any later, and a dialog would find it lost, and take it itself. */
  private focusAfterRender(scrolls = false) {
    this.isMoving = true
    queuePostFlushCb(() => {
      const { element } = this
      // A listener may have moved focus elsewhere.
      if (element && (this.hasFocus || !focusedNear(element))) {
        focus(element)
        if (scrolls) reveal(element)
      }
      this.isMoving = false
    })
  }

  private findTabStop() {
    const { limits, locale, today } = this.control
    const { shown, view } = this.pages
    const allowed = [...this.picking.days, today.day, limits.clampDay(shown.first)].filter(
      (day) => day && limits.clampDay(day) === day,
    )
    return locale.startOf(
      [...this.wanted.value, ...allowed].find((day) => includes(shown, day)) ?? shown.first,
      view,
    )
  }
}
