import { distance, isTouch, targetOf } from '../dom/events.js'
import { unshadowed } from '../dom/unshadowed.js'
import type { Timer } from '../Timer.js'
import { followPointer } from './followPointer.js'
import { swallowTap } from './swallowPress.js'

/** How many milliseconds a finger must stay down. */
const DURATION = 500
/** How many pixels the finger may move in that time. */
const TOLERANCE = 10

/** The `pointerdown` events that an area is already waiting on. Of nested areas, only the innermost waits. */
const claimed = new WeakSet<Event>()

/** Calls `onHold` if the finger of this `pointerdown` stays still, and no second finger touches the area. */
export function waitForLongPress(
  press: PointerEvent,
  area: HTMLElement,
  timer: Timer,
  onHold: (press: PointerEvent) => void,
) {
  if (!isTouch(press) || claimed.has(press)) return
  if (!press.isPrimary) return timer.clear()

  const target = targetOf(press)
  claimed.add(press)
  // Without this style, iOS shows its own menu for a link or an image.
  unshadowed(area).style.setProperty('-webkit-touch-callout', 'none')

  timer.start(DURATION, () => {
    if (!unshadowed(target).isConnected) return
    swallowTap(target)
    onHold(press)
  })
  const pointer = followPointer(press, {
    onMove: (event) => distance(press, event) > TOLERANCE && pointer.cancel(),
    onEnd: () => timer.clear(),
  })
}
