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
  /** Whether the locale writes a day with a suffix, as in 9日 or 9., which a grid leaves out. */
  private readonly hasSuffix: boolean

  constructor(
    private readonly locale: DateLocale,
    private readonly view: DateUnit,
  ) {
    this.shown = locale.formatFor(SHOWN[view])
    this.spoken = locale.formatFor(SPOKEN[view])
    this.hasSuffix = view === 'day' && this.shown.formatToParts(0).length > 1
  }

  labelOf(cell: string) {
    return this.hasSuffix ? partOf(this.shown, cell, 'day') : this.shown.format(Date.parse(cell))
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
