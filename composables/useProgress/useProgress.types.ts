import type { Ref } from 'vue'
import type { GaugeOptions, GaugeReturnValue } from '../../src/gauge/gauge.types.js'
import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'

export type ProgressStatus = 'indeterminate' | 'progressing' | 'complete'

export interface ProgressOptions extends GaugeOptions {
  /** The task's progress, or `null` if that is unknown. It is clamped to `min` and `max`. */
  value: number | null
}

export interface UseProgressParameters
  extends
    Reactive<Omit<ProgressOptions, 'getAriaValueText'>>,
    Pick<ProgressOptions, 'getAriaValueText'>,
    RootRefParameter {}

export interface UseProgressReturnValue extends GaugeReturnValue {
  /** `'indeterminate'` if the value is unknown, `'complete'` at `max`, and otherwise `'progressing'`. */
  status: Readonly<Ref<ProgressStatus>>
  /** The value as text, or `null` while it is not known. */
  formattedValue: Readonly<Ref<string | null>>
}

export type UseProgressRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressLabelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressTrackSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressIndicatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressValueSlotProps<External = object> = SlotProps<ElementSlotProps, External>
