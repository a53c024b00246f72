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
   * The highest count to show. More shows as `99+`.
   * @default 99
   */
  max?: number
  /**
   * Whether a count of 0 shows.
   * @default false
   */
  showZero?: boolean
  /**
   * Marks the badge as not to be shown.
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
