import { findConfig } from '../config/findConfig.js'
import { useUniqueId } from '../dom/uniqueId.js'
import { LinkedIds } from '../aria/LinkedIds.js'
import { formatFor } from '../number/formats.js'
import { clamp, finiteOr } from '../number/steps.js'
import { warnOfRange } from '../number/warnOfRange.js'
import { Mounting } from '../reactivity/Mounting.js'
import type { Props } from '../types.js'
import type { GaugeOptions } from './gauge.types.js'

/** The state of a progress bar or a meter: a read-only value within a range. */
export abstract class Gauge {
  readonly labels = new LinkedIds(`${useUniqueId()}-label`, new Mounting())
  abstract readonly role: string
  private readonly config = findConfig()

  constructor(
    readonly options: GaugeOptions<never> & { value?: number | null },
    name: string,
  ) {
    if (process.env.NODE_ENV !== 'production') warnOfRange(name, options)
  }

  /** The data attributes that all parts share. */
  get attributes(): Props {
    return {}
  }

  get min() {
    return finiteOr(this.options.min, 0)
  }

  get max() {
    return Math.max(this.min, finiteOr(this.options.max, 100))
  }

  /** The value, clamped to the range, or `null` if it is not a number. */
  get value(): number | null {
    const given = Number(this.options.value ?? NaN)
    return Number.isNaN(given) ? null : clamp(given, this.min, this.max)
  }

  /** From 0 to 1. An empty range, as in "0 of 0", counts as complete. */
  get fraction() {
    const { value, min, max } = this
    if (value === null) return 0
    return max > min ? (value - min) / (max - min) : 1
  }

  get formattedValue() {
    const { value, options } = this
    if (value === null) return null
    return formatFor(options.locale ?? this.config?.locale, options.format ?? { style: 'percent' }).format(
      options.format ? value : this.fraction,
    )
  }
}
