import { isTouch, pointerTypeOf } from '../dom/events.js'
import { forgetHoverMove, isHoverMove } from '../hover/isHoverMove.js'
import type { LastInput } from '../press/lastInput.js'

// The pointer listeners of every list whose highlight follows the mouse.

type Listener = (event: PointerEvent) => void

/** Calls `onHover` when a mouse or pen has really moved, unless an item's listener has vetoed the event. */
export const createHandlePointermove = (input: LastInput, onHover: Listener) => (event: PointerEvent) => {
  if (event.defaultMuiPrevented || !isHoverMove(event)) return
  input.pointerType = pointerTypeOf(event)
  onHover(event)
}

/**
 * Calls `onLeave` when a mouse or pen leaves the list. `pointerleave` also fires when the list shrinks or scrolls under
 * a resting mouse, so it is ignored if the last input was a key.
 */
export const createHandlePointerleave = (input: LastInput, onLeave: Listener) => (event: PointerEvent) => {
  forgetHoverMove()
  if (input.pointerType && !isTouch(event)) onLeave(event)
}
