import { windowOf } from '../dom/elements.js'
import { consume, isTouch, targetOf } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'

/** Keeps a finger that is down from clicking whatever lies under it by the time it lifts. */
export function swallowTap(target: EventTarget) {
  unshadowed(target).addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
    once: true,
  })
}

/** Keeps the end of the press that is under way from the page. */
export function swallowRelease(frame: Window) {
  // A click by a key or a script has no count.
  function click(event: MouseEvent) {
    if (event.detail) consume(event)
    if (event.detail > 1)
      listenUntil(frame, ['dblclick', 'pointerdown', 'keydown'], { dblclick: consume }, true)
  }
  listenUntil(
    frame,
    ['click', 'auxclick', 'pointercancel', 'pointerdown', 'keydown'],
    { pointerup: consume, mouseup: consume, click, auxclick: consume },
    true,
  )
}

/** Keeps a `pointerdown`, and the rest of its press, from the page. It outlasts the layer that the press closes. */
export function swallowPress(press: PointerEvent) {
  const target = targetOf(press)
  // This also calls off `mousedown`.
  consume(press)
  if (isTouch(press)) swallowTap(target)
  swallowRelease(windowOf(target))
}
