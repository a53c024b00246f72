import type { Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type RatingChangeReason = 'item-press' | 'keyboard' | 'form-reset' | 'none'

export interface RatingOptions extends EditableOptions {
  /** The controlled rating, or `null` for none. It may lie between two steps, as an average does. */
  value?: number | null
  /**
   * The initial rating, when the value is uncontrolled.
   * @default null
   */
  defaultValue?: number | null
  /**
   * The highest rating, which is also the number of items.
   * @default 5
   */
  max?: number
  /**
   * The distance between two ratings that the user can choose: 1, or 0.5 for halves.
   * @default 1
   */
  step?: number
  /**
   * Lets the user take the rating back, by clicking it again or with Backspace.
   * @default false
   */
  clearable?: boolean
}

export interface RatingEvents {
  /** Called before the rating changes. @vue-ignore */
  onValueChange?: (value: number | null, details: ChangeDetails<RatingChangeReason>) => void
}

export interface RatingItemOptions {
  /** The rating at which the item is full, from 1 to `max`. */
  value: number
}

export interface UseRatingParameters
  extends Reactive<RatingOptions>, RatingEvents, FieldParameter, InputRefParameter, RootRefParameter {}

export interface UseRatingReturnValue extends RootReturnValue, DisabledReturnValue, HiddenInputReturnValue {
  /** The rating, or `null` for none. */
  value: Readonly<Ref<number | null>>
  /** The rating under the mouse, or `null`. */
  preview: Readonly<Ref<number | null>>
  /** The `value` of each item, from 1 to `max`. */
  items: Readonly<Ref<number[]>>
  /** Props for an item. */
  getItemProps: MemberResolver<RatingItemOptions>
}

export type UseRatingRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
