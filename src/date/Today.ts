import { getLocalTimeZone, now, toTime, today } from '@internationalized/date'
import { getCurrentInstance, shallowRef } from 'vue'
import { isElement } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import type { Mounting } from '../reactivity/Mounting.js'
import { hydratedNode } from '../vue/instance.js'
import { readPeriod } from './Scale.js'

const readDay = (given: unknown) => readPeriod(given, 'day')

/** The day that the server wrote on the component's HTML, which a composable's root may be anywhere in. */
function findServerDay() {
  const node = hydratedNode(getCurrentInstance())
  const element = isElement(node) ? node : node?.parentElement
  if (!element) return
  const read = (root: Element | null) => root && unshadowed(root).getAttribute('data-server-day')
  return readDay(read(element) ?? read(unshadowed(element).querySelector('[data-server-day]')))
}

/**
 * Which day it is. The server's day may not be the browser's, so the server writes its day in the HTML, and the browser
 * uses that until it has hydrated.
 */
export class Today {
  private readonly serverDay?: string
  private readonly clockReadings = shallowRef(0)

  constructor(
    private readonly mounting: Mounting,
    private readonly getOptions: () => { today?: string; timeZone?: string },
  ) {
    if (mounting.isHydrating) this.serverDay = findServerDay()
  }

  get day() {
    void this.clockReadings.value
    const { today: given, timeZone = getLocalTimeZone() } = this.getOptions()
    return readDay(given) ?? ((this.mounting.isStatic && this.serverDay) || today(timeZone).toString())
  }

  /** The present time on the clock, such as `14:30`. */
  get time() {
    return toTime(now(this.getOptions().timeZone ?? getLocalTimeZone()))
      .toString()
      .slice(0, 5)
  }

  /** False while the day is only the server's. */
  get isCertain() {
    return !this.mounting.isStatic || !!readDay(this.getOptions().today)
  }

  get attributes() {
    return { 'data-server-day': this.isCertain ? undefined : this.day }
  }

  /** Reads the clock again, because a page may stay open past midnight. */
  refresh() {
    this.clockReadings.value++
  }
}
