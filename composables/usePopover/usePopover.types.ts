import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type { Modal, DialogFocusOptions, DialogCoreReturnValue } from '../../src/dialog/dialog.types.js'
import type { PopupEvents, PopupOptions, PopupRefs, PopupReturnValue } from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'

export interface PopoverOptions extends PopupOptions {
  /**
   * `true` blocks the page and locks its scrolling, and traps focus if the popup has a close button. `'trap-focus'` only traps focus.
   * @default false
   */
  modal?: Modal
  /**
   * Whether hovering the trigger opens the popover.
   * @default false
   */
  openOnHover?: boolean
  /**
   * Milliseconds of hovering before the popover opens.
   * @default 300
   */
  delay?: number
  /**
   * Milliseconds after the pointer leaves before the popover closes.
   * @default 0
   */
  closeDelay?: number
}

export interface UsePopoverParameters
  extends Reactive<PopoverOptions>, PositionParameters, DialogFocusOptions, PopupEvents, PopupRefs {}

export interface UsePopoverReturnValue<Payload = unknown, Answer = unknown>
  extends Omit<PopupReturnValue<Payload>, 'close'>, DialogCoreReturnValue<Payload, Answer> {}

/** A `usePopover()` result. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A part takes a handle whatever its answers are.
export type PopoverHandle<Payload = unknown> = UsePopoverReturnValue<Payload, any>

export type UsePopoverTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverTitleSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverDescriptionSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UsePopoverCloseSlotProps<External = object> = SlotProps<ElementSlotProps, External>
