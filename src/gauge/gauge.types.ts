import type { Ref } from 'vue'
import type { NumberFormatOptions } from '../number/format.types.js'
import type { ElementSlotProps, Resolver, RootReturnValue } from '../types.js'

export interface GaugeOptions<Value extends number | null = number | null> extends NumberFormatOptions {
  /**
   * The value at which the bar is empty.
   * @default 0
   */
  min?: number
  /**
   * The value at which the bar is full.
   * @default 100
   */
  max?: number
  /**
   * Returns the text that a screen reader announces for the value. The default is the formatted value, which is a
   * percentage unless you give a `format`.
   */
  getAriaValueText?: (formattedValue: string, value: Value) => string
}

export interface GaugeReturnValue extends RootReturnValue {
  /** Props for the label. */
  getLabelProps: Resolver<ElementSlotProps>
  /** Props for the track, which represents the whole range. */
  getTrackProps: Resolver<ElementSlotProps>
  /** Props for the indicator inside the track. Its width shows the value. */
  getIndicatorProps: Resolver<ElementSlotProps>
  /** Props for the element in which you show `formattedValue`. */
  getValueProps: Resolver<ElementSlotProps>
  /** How full the bar is, from 0 to 100. */
  percentage: Readonly<Ref<number>>
}
