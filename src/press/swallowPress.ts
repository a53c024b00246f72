import { windowOf } from '../dom/elements.js'
import { consume, isTouch, targetOf } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'

/** Keeps a finger that is down from clicking whatever lies under it by the time it lifts. */
export function swallowTap(target: EventTarget) {
  target.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), { once: true })
}

/** Keeps a `pointerdown`, and the rest of its press, from the page. It outlasts the layer that the press closes. */
export function swallowPress(press: PointerEvent) {
  const target = targetOf(press)
  const frame = windowOf(target)
  consume(press)
  if (isTouch(press)) swallowTap(target)
  // Preventing `pointerdown` has called off `mousedown` and `mouseup`. A click by a key or a script has no count.
  const swallowClick = (event: MouseEvent) => event.detail && consume(event)
  listenUntil(
    frame,
    ['click', 'auxclick', 'pointercancel', 'pointerdown', 'keydown'],
    { pointerup: consume, click: swallowClick, auxclick: consume },
    true,
  )
}
