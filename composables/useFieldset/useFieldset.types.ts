import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface FieldsetOptions {
  /**
   * Disables every control in it.
   * @default false
   */
  disabled?: boolean
}

export interface UseFieldsetParameters extends Reactive<FieldsetOptions>, RootRefParameter {}

export interface UseFieldsetReturnValue extends RootReturnValue {
  /** Whether it is disabled, itself or by a fieldset around it. */
  disabled: Readonly<Ref<boolean>>
  /** Props for the element that names it. */
  getLegendProps: Resolver<ElementSlotProps>
}

export type UseFieldsetRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
