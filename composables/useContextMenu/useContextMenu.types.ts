import type { ElementSlotProps, SlotProps } from '../../src/types.js'
import type { MenuOptions, UseMenuParameters, UseMenuReturnValue } from '../useMenu/useMenu.types.js'

/** The menu options that do not apply, because a context menu never opens on hover and is never inside another menu. */
type NotApplicable = 'parent' | 'menubar' | 'openOnHover' | 'delay' | 'closeDelay' | 'closeParentOnEsc'

export type ContextMenuOptions = Omit<MenuOptions, NotApplicable>

export type UseContextMenuParameters<Item = unknown> = Omit<UseMenuParameters<Item>, NotApplicable>

/** A position in the viewport, in pixels. You can pass a mouse event as a point. */
export interface Point {
  /** The distance from the left edge of the viewport. */
  x: number
  /** The distance from the top edge of the viewport. */
  y: number
}

export interface UseContextMenuReturnValue<Payload = unknown> extends UseMenuReturnValue<Payload> {
  /** Opens the menu at a point in the viewport. If the menu is already open, moves it to that point. */
  openAt: (point: Point) => void
}

export type UseContextMenuTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
