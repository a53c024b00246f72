import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface SeparatorOptions {
  /**
   * The axis along which the line runs.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface UseSeparatorParameters extends Reactive<SeparatorOptions>, RootRefParameter {}

export interface UseSeparatorReturnValue extends RootReturnValue {
  /** The axis along which the line runs. */
  orientation: Readonly<Ref<Orientation>>
}

export type UseSeparatorRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
