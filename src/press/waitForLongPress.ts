import { distance, isTouch, targetOf } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'
import type { Timer } from '../Timer.js'
import { swallowTap } from './swallowPress.js'

/** A long press lasts this many milliseconds, and wanders no more than this many pixels. */
const DURATION = 500
const WANDER = 10

/** Touches that an inner area has taken. */
const claimed = new WeakSet<Event>()

/** Calls `onHold` if the finger of this `pointerdown` stays where it is, and no other joins it. */
export function waitForLongPress(
  press: PointerEvent,
  area: HTMLElement,
  timer: Timer,
  onHold: (press: PointerEvent) => void,
) {
  if (!isTouch(press) || claimed.has(press)) return
  if (!press.isPrimary) return timer.clear()

  const target = targetOf(press)
  const cancel = () => timer.clear()
  claimed.add(press)
  // iOS would show its own menu for a link or an image.
  unshadowed(area).style.setProperty('-webkit-touch-callout', 'none')

  timer.start(DURATION, () => {
    if (!unshadowed(target).isConnected) return
    swallowTap(target)
    onHold(press)
  })
  listenUntil(area, ['pointerup', 'pointercancel'], {
    pointermove: (event) => isTouch(event) && distance(press, event) > WANDER && cancel(),
    pointerup: cancel,
    pointercancel: cancel,
  })
}
