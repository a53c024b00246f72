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
   * Disables every control in the fieldset.
   * @default false
   */
  disabled?: boolean
}

export interface UseFieldsetParameters extends Reactive<FieldsetOptions>, RootRefParameter {}

export interface UseFieldsetReturnValue extends RootReturnValue {
  /** Whether the fieldset is disabled, either directly or by an outer fieldset. */
  disabled: Readonly<Ref<boolean>>
  /** Props for the legend, which names the fieldset. */
  getLegendProps: Resolver<ElementSlotProps>
}

export type UseFieldsetRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
