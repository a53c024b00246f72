import { isTouch } from '../dom/events.js'

let lastPlace: string | undefined

/** Whether a mouse or pen has really moved. Safari also reports a move when keys scroll a list under a still one. */
export function isHoverMove(event: PointerEvent) {
  const place = `${event.screenX} ${event.screenY}`
  if (isTouch(event) || (event.isTrusted && place === lastPlace)) return false
  lastPlace = place
  return true
}

/** Call it when the pointer leaves, as it may come back to the same place. */
export const forgetHoverMove = () => void (lastPlace = undefined)
