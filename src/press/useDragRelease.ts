import { distance } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'

/** Pixels that a click may wander and still be a click, which picks nothing even if a popup is now under it. */
const WANDER = 8

/** Reports the end of a mouse press that is under way, if it was dragged: press, drag and release. */
export function useDragRelease(near: HTMLElement, press: MouseEvent, onRelease: (event: MouseEvent) => void) {
  let isHeld = true

  listenToPage(near, 'pointerdown', () => (isHeld = false))
  listenToPage(near, 'mouseup', (event) => {
    const wasDragged = isHeld && distance(press, event) > WANDER
    isHeld = false
    if (wasDragged) onRelease(event)
  })
}
