import { windowOf } from '../dom/elements.js'
import { consume, isTouch, targetOf } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'

/** Prevents the click that the browser would send when the current touch ends. */
export function swallowTap(target: EventTarget) {
  unshadowed(target).addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
    once: true,
  })
}

/** Hides the remaining events of the current press from the page. */
export function swallowRelease(frame: Window) {
  // A click from a key or a script has `detail` 0, and is not part of this press.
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

/** Hides a `pointerdown` and the rest of its press from the page, even if the press closes the calling layer. */
export function swallowPress(press: PointerEvent) {
  const target = targetOf(press)
  // Preventing `pointerdown` also stops the browser from sending `mousedown`.
  consume(press)
  if (isTouch(press)) swallowTap(target)
  swallowRelease(windowOf(target))
}
