import { useEventListener } from '@vueuse/core'
import { effectScope, onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { consume, distance, isTouch, targetOf, type Place } from '../dom/events.js'
import { listen } from '../dom/listen.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle } from '../dom/write.js'
import { directionOfMove, type SwipeDirection } from './directions.js'

/** Pixels that a press moves before its direction can be told. */
const SLOP = 5
/** Pixels that a finger may stray and still be tapping. */
const TAP_SLOP = 10
/** The milliseconds before a release that its speed is measured over. */
const RECENT = 100

export interface Motion {
  x: number
  y: number
}

export interface SwipeOptions {
  /** Whether a swipe that sets off in this direction is ours. If so, it has begun. */
  claim(direction: SwipeDirection, event: PointerEvent): boolean
  onMove(moved: Motion): void
  /** `velocity` is in pixels a millisecond. */
  onRelease(moved: Motion, velocity: Motion, event: PointerEvent): void
  /** The browser or a second finger has taken over, or it was only an unsteady tap. */
  onCancel(event: Event): void
}

/** Follows a `pointerdown` in `area` to its end, in case it becomes a swipe. Returns the function that stops that. */
export function followSwipe(press: PointerEvent, area: HTMLElement, options: SwipeOptions) {
  const frame = windowOf(area)
  const scope = effectScope(true)
  let trail = [press]
  let isClaimed = false
  let mayBeTap = isTouch(press)

  const movedTo = ({ clientX, clientY }: Place, from: Place = press) => ({
    x: clientX - from.clientX,
    y: clientY - from.clientY,
  })

  function begin(event: PointerEvent) {
    const { x, y } = movedTo(event)
    isClaimed = options.claim(directionOfMove(x, y), event)
    if (!isClaimed) return scope.stop()
    if (isTouch(press)) return
    // Otherwise a frame under the pointer would take its events, and the drag would select text.
    if (event.isTrusted) unshadowed(area).setPointerCapture(press.pointerId)
    frame.getSelection()?.removeAllRanges()
    // WebKit goes on with a selection that has begun.
    scope.run(() => onScopeDispose(overrideStyle(area, { '-webkit-user-select': 'none' })))
  }

  function move(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return
    // The release was missed, as under a context menu.
    if (event.isTrusted && !event.buttons) return cancel(event)
    if (distance(press, event) >= TAP_SLOP) mayBeTap = false
    if (!isClaimed && distance(press, event) >= SLOP) begin(event)
    if (!isClaimed) return
    trail = [
      ...trail.filter(
        ({ timeStamp }, index) => event.timeStamp - timeStamp < RECENT || index === trail.length - 1,
      ),
      event,
    ]
    options.onMove(movedTo(event))
  }

  function release(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return
    if (!isClaimed || mayBeTap) return cancel(event)
    scope.stop()
    const from = trail.find(({ timeStamp }) => event.timeStamp - timeStamp < RECENT) ?? event
    const { x, y } = movedTo(event, from)
    // A time shorter than a frame says little.
    const elapsed = Math.max(event.timeStamp - from.timeStamp, 16)
    swallowClick(frame)
    options.onRelease(movedTo(event), { x: x / elapsed, y: y / elapsed }, event)
  }

  function cancel(event: Event) {
    scope.stop()
    if (isClaimed) options.onCancel(event)
  }

  scope.run(() => {
    listen(frame, 'pointermove', move)
    listen(frame, 'pointerup', release)
    listen(frame, 'pointercancel', cancel)
    listen(frame, 'pointerdown', cancel)
    listen(frame, 'dragstart', (event) => event.preventDefault())
    // A `pointermove` comes just before its `touchmove`, which is the one that can stop the browser from scrolling.
    const keep = (event: Event) => isClaimed && event.cancelable && event.preventDefault()
    useEventListener(unshadowed(targetOf(press)), 'touchmove', keep, { passive: false })
    listen(frame, 'selectstart', keep)
  })
  return () => scope.stop()
}

/** A swipe that began on a button does not press it. */
function swallowClick(frame: Window) {
  listenUntil(
    frame,
    ['click', 'pointerdown', 'keydown'],
    { click: (event) => event.detail && consume(event) },
    true,
  )
}
