import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type {
  HoverDelayOptions,
  PopupEvents,
  PopupOptions,
  PopupRefs,
  PopupReturnValue,
} from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'
import type { UseTooltipProviderReturnValue } from '../useTooltipProvider/useTooltipProvider.types.js'

export interface TooltipOptions extends PopupOptions {
  /**
   * How many milliseconds the pointer must rest on the trigger before the tooltip opens. A provider may set another
   * default.
   * @default 600
   */
  delay?: number
  /**
   * How many milliseconds the tooltip stays open after the pointer leaves. A provider may set another default.
   * @default 0
   */
  closeDelay?: number
  /**
   * The axes along which the tooltip follows the pointer.
   * @default 'none'
   */
  trackCursorAxis?: 'none' | 'x' | 'y' | 'both'
  /**
   * Makes the tooltip ignore the pointer, so that it closes as soon as the pointer leaves the trigger.
   * @default false
   */
  disableHoverablePopup?: boolean
  /**
   * Whether a long press on the trigger, by touch, opens the tooltip.
   * @default false
   */
  openOnLongPress?: boolean
}

export interface TooltipTriggerOptions extends HoverDelayOptions {
  /**
   * Whether pressing this trigger closes the tooltip.
   * @default true
   */
  closeOnClick?: boolean
  /** Whether a long press on this trigger, by touch, opens the tooltip. The default is the root's `openOnLongPress`. */
  openOnLongPress?: boolean
}

export interface UseTooltipParameters
  extends Reactive<TooltipOptions>, PositionParameters, PopupEvents, PopupRefs {
  /**
   * The `useTooltipProvider` result that the tooltip belongs to. The default is the nearest provider, if there is one.
   */
  provider?: UseTooltipProviderReturnValue
}

export type UseTooltipReturnValue<Payload = unknown> = PopupReturnValue<Payload>

/** A `useTooltip()` result. */
export type TooltipHandle<Payload = unknown> = UseTooltipReturnValue<Payload>

export type UseTooltipTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTooltipPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTooltipPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTooltipArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseTooltipViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
