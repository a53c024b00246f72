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
   * Milliseconds that the pointer rests on the trigger before it opens. A provider may set another default.
   * @default 600
   */
  delay?: number
  /**
   * Milliseconds after the pointer leaves before it closes. A provider may set another default.
   * @default 0
   */
  closeDelay?: number
  /**
   * The axes along which it follows the pointer.
   * @default 'none'
   */
  trackCursorAxis?: 'none' | 'x' | 'y' | 'both'
  /**
   * Lets the pointer pass through it, so that it closes as soon as the pointer leaves the trigger.
   * @default false
   */
  disableHoverablePopup?: boolean
  /**
   * Whether a finger that is held on the trigger opens it.
   * @default false
   */
  openOnLongPress?: boolean
}

export interface TooltipTriggerOptions extends HoverDelayOptions {
  /**
   * Whether pressing this trigger closes it.
   * @default true
   */
  closeOnClick?: boolean
  /** Whether a finger that is held on this trigger opens it. By default, as the root says. */
  openOnLongPress?: boolean
}

export interface UseTooltipParameters
  extends Reactive<TooltipOptions>, PositionParameters, PopupEvents, PopupRefs {
  /** The group that it is in. By default, the nearest, if there is one. */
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
