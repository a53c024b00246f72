import type { ElementSlotProps, SlotProps } from '../../src/types.js'
import type { MenuOptions, UseMenuParameters, UseMenuReturnValue } from '../useMenu/useMenu.types.js'

/** A context menu is never hovered open, and never inside another. */
type NotApplicable = 'parent' | 'menubar' | 'openOnHover' | 'delay' | 'closeDelay' | 'closeParentOnEsc'

export type ContextMenuOptions = Omit<MenuOptions, NotApplicable>

export type UseContextMenuParameters<Item = unknown> = Omit<UseMenuParameters<Item>, NotApplicable>

/** A place in the viewport, in pixels. A mouse event is one. */
export interface Point {
  /** From the left. */
  x: number
  /** From the top. */
  y: number
}

export interface UseContextMenuReturnValue<Payload = unknown> extends UseMenuReturnValue<Payload> {
  /** Opens the menu at a point in the viewport, or moves it there. */
  openAt: (point: Point) => void
}

export type UseContextMenuTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
