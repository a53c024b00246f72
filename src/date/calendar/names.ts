import type { DateUnit } from '../date.types.js'
import type { DateLocale } from '../DateLocale.js'
import { partOf } from '../formats.js'
import type { Period } from './Pages.js'

type Formats = Record<DateUnit, Intl.DateTimeFormatOptions>

const SHOWN: Formats = { day: { day: 'numeric' }, month: { month: 'short' }, year: { year: 'numeric' } }
const SPOKEN: Formats = {
  day: { dateStyle: 'full' },
  month: { year: 'numeric', month: 'long' },
  year: { year: 'numeric' },
}

/** The names of the cells and the pages of one view. */
export class Names {
  private readonly shown: Intl.DateTimeFormat
  private readonly spoken: Intl.DateTimeFormat
  /** Gregorian months repeat the same labels. */
  private readonly labels = new Map<string, string>()

  constructor(
    private readonly locale: DateLocale,
    private readonly view: DateUnit,
  ) {
    this.shown = locale.formatFor(SHOWN[view])
    this.spoken = locale.formatFor(SPOKEN[view])
  }

  labelOf(cell: string) {
    if (this.view !== 'day') return this.shown.format(Date.parse(cell))
    // A grid leaves out the suffix of a day, as in 9日.
    if (!this.locale.hasGregorianMonths) return partOf(this.shown, cell, 'day')
    const number = cell.slice(-2)
    if (!this.labels.has(number)) this.labels.set(number, partOf(this.shown, cell, 'day'))
    return this.labels.get(number)!
  }

  nameOf(cell: string) {
    return this.spoken.format(Date.parse(cell))
  }

  headingOf({ first, last }: Period) {
    const format = this.locale.formatFor(SPOKEN[this.view === 'day' ? 'month' : 'year'])
    return this.view === 'year'
      ? `${format.format(Date.parse(first))} – ${format.format(Date.parse(last))}`
      : format.format(Date.parse(first))
  }
}
