import type { Ref } from 'vue'
import type {
  ElementSlotProps,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface BadgeOptions {
  /** The count or text to show. */
  badgeContent?: string | number | null
  /**
   * The highest count to show. A higher count shows with a plus sign, as in `99+`.
   * @default 99
   */
  max?: number
  /**
   * Whether the badge is shown when the count is 0.
   * @default false
   */
  showZero?: boolean
  /**
   * Marks the badge as hidden, for your styles and for screen readers.
   * @default false
   */
  invisible?: boolean
}

export interface UseBadgeParameters extends Reactive<BadgeOptions>, RootRefParameter {}

export interface UseBadgeReturnValue extends RootReturnValue {
  /** The content as given. */
  badgeContent: Readonly<Ref<BadgeOptions['badgeContent']>>
  /** The content to show, capped at `max`. */
  displayValue: Readonly<Ref<BadgeOptions['badgeContent']>>
  /** The highest count to show. */
  max: Readonly<Ref<number>>
  /** Whether your styles should hide the badge. */
  invisible: Readonly<Ref<boolean>>
  /** Props for the badge itself. */
  getBadgeProps: Resolver<object>
}

export type UseBadgeRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseBadgeBadgeSlotProps<External = object> = SlotProps<object, External>
