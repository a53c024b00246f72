import type { Ref } from 'vue'
import type { NumberFormatOptions } from '../number/format.types.js'
import type { ElementSlotProps, Resolver, RootReturnValue } from '../types.js'

export interface GaugeOptions<Value extends number | null = number | null> extends NumberFormatOptions {
  /**
   * The value at which it is empty.
   * @default 0
   */
  min?: number
  /**
   * The value at which it is full.
   * @default 100
   */
  max?: number
  /** What a screen reader says for the value. By default the formatted value, which is a percentage unless there is a `format`. */
  getAriaValueText?: (formattedValue: string, value: Value) => string
}

export interface GaugeReturnValue extends RootReturnValue {
  /** Props for the element that names it. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for the element that stands for the whole range. */
  getTrackProps: Resolver<ElementSlotProps>
  /** Props for the element in the track whose width shows the value. */
  getIndicatorProps: Resolver<ElementSlotProps>
  /** Props for the element in which you show `formattedValue`. */
  getValueProps: Resolver<ElementSlotProps>
  /** How full it is, from 0 to 100. */
  percentage: Readonly<Ref<number>>
}
