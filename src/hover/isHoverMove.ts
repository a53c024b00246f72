import { isTouch } from '../dom/events.js'

let lastPlace: string | undefined

/**
 * Whether a mouse or pen has really moved. Safari also fires `pointermove` when keys scroll a list under a still
 * pointer.
 */
export function isHoverMove(event: PointerEvent) {
  const place = `${event.screenX} ${event.screenY}`
  if (isTouch(event) || (event.isTrusted && place === lastPlace)) return false
  lastPlace = place
  return true
}

/** Call this when the pointer leaves, because it may come back at the same coordinates. */
export const forgetHoverMove = () => void (lastPlace = undefined)
