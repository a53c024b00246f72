import type { Ref } from 'vue'
import type { GaugeOptions, GaugeReturnValue } from '../../src/gauge/gauge.types.js'
import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'

export interface MeterOptions extends GaugeOptions<number> {
  /** The amount to show. It is clamped to `min` and `max`. */
  value: number
}

export interface UseMeterParameters
  extends
    Reactive<Omit<MeterOptions, 'getAriaValueText'>>,
    Pick<MeterOptions, 'getAriaValueText'>,
    RootRefParameter {}

export interface UseMeterReturnValue extends GaugeReturnValue {
  /** The value as text. */
  formattedValue: Readonly<Ref<string>>
}

export type UseMeterRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMeterLabelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMeterTrackSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMeterIndicatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMeterValueSlotProps<External = object> = SlotProps<ElementSlotProps, External>
