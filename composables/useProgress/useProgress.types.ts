import type { Ref } from 'vue'
import type { GaugeOptions, GaugeReturnValue } from '../../src/gauge/gauge.types.js'
import type { ElementSlotProps, Reactive, RootRefParameter, SlotProps } from '../../src/types.js'

export type ProgressStatus = 'indeterminate' | 'progressing' | 'complete'

export interface ProgressOptions extends GaugeOptions {
  /** How far the task has come, or `null` if that is not known. It is held within the range. */
  value: number | null
}

export interface UseProgressParameters
  extends
    Reactive<Omit<ProgressOptions, 'getAriaValueText'>>,
    Pick<ProgressOptions, 'getAriaValueText'>,
    RootRefParameter {}

export interface UseProgressReturnValue extends GaugeReturnValue {
  /** Whether its value is unknown, under way or at the maximum. */
  status: Readonly<Ref<ProgressStatus>>
  /** The value as text, or `null` while it is not known. */
  formattedValue: Readonly<Ref<string | null>>
}

export type UseProgressRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressLabelSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressTrackSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressIndicatorSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseProgressValueSlotProps<External = object> = SlotProps<ElementSlotProps, External>
