import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { consume, distance, isTouch, targetOf } from '../dom/events.js'
import { listen } from '../dom/listen.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle } from '../dom/write.js'
import { followPointer, motionBetween, type Motion } from '../press/followPointer.js'
import { directionOfMove, type SwipeDirection } from './directions.js'

/** How many pixels a pointer must move before its direction is decided. */
const SWIPE_THRESHOLD = 5
/** A touch that moves fewer pixels than this is still a tap. */
const TAP_TOLERANCE = 10
/** The velocity is measured over this many milliseconds before the release. */
const VELOCITY_WINDOW = 100

export interface SwipeOptions {
  /** Return true to accept a swipe that starts in this direction. The other callbacks run only for an accepted swipe. */
  claim(direction: SwipeDirection, event: PointerEvent): boolean
  onMove(moved: Motion): void
  /** `velocity` is in pixels per millisecond. */
  onRelease(moved: Motion, velocity: Motion, event: PointerEvent): void
  /** The browser or a second finger interrupted the swipe, or it turned out to be an unsteady tap. */
  onCancel(event: Event): void
}

const isRecent = (earlier: Event, now: Event) => now.timeStamp - earlier.timeStamp < VELOCITY_WINDOW

function velocityAt(release: PointerEvent, moves: PointerEvent[]): Motion {
  const from = moves.find((move) => isRecent(move, release)) ?? release
  const { x, y } = motionBetween(from, release)
  // A time shorter than one frame would exaggerate the velocity.
  const elapsed = Math.max(release.timeStamp - from.timeStamp, 16)
  return { x: x / elapsed, y: y / elapsed }
}

/** Follows a `pointerdown` in `area`, in case it becomes a swipe. Returns a function that stops following it. */
export function followSwipe(press: PointerEvent, area: HTMLElement, options: SwipeOptions) {
  const frame = windowOf(area)
  let recentMoves = [press]
  let isClaimed = false
  let mayBeTap = isTouch(press)

  function begin(event: PointerEvent, { x, y }: Motion) {
    isClaimed = options.claim(directionOfMove(x, y), event)
    if (!isClaimed) return cancel()
    if (isTouch(press)) return
    capture(area)
    // Dragging a mouse selects text. WebKit continues a selection that has begun, unless this style stops it.
    frame.getSelection()?.removeAllRanges()
    scope.run(() => onScopeDispose(overrideStyle(area, { '-webkit-user-select': 'none' })))
  }

  function onMove(event: PointerEvent, moved: Motion) {
    if (distance(press, event) >= TAP_TOLERANCE) mayBeTap = false
    if (!isClaimed && distance(press, event) >= SWIPE_THRESHOLD) begin(event, moved)
    if (!isClaimed) return
    recentMoves = [...recentMoves.filter((move) => isRecent(move, event)), event]
    options.onMove(moved)
  }

  function onEnd(event: Event, isReleased: boolean) {
    if (!isClaimed) return
    if (!isReleased || mayBeTap) return options.onCancel(event)
    const release = event as PointerEvent
    swallowClick(frame)
    options.onRelease(motionBetween(press, release), velocityAt(release, recentMoves), release)
  }

  // A swipe that opens a drawer may move focus into an iframe, which blurs the window.
  const { scope, capture, cancel } = followPointer(press, { onMove, onEnd, ignoresBlur: true })
  scope.run(() => {
    const preventIfClaimed = (event: Event) => isClaimed && event.cancelable && event.preventDefault()
    // Another pointer interrupts the swipe.
    listen(frame, 'pointerdown', cancel)
    listen(frame, 'pointercancel', cancel)
    listen(frame, 'dragstart', (event) => event.preventDefault())
    listen(frame, 'selectstart', preventIfClaimed)
    // Only `touchmove` can stop the browser from scrolling. It comes just after the `pointermove` that claims a swipe.
    useEventListener(unshadowed(targetOf(press)), 'touchmove', preventIfClaimed, { passive: false })
  })
  return () => scope.stop()
}

/** Stops the click that follows a swipe, so that a swipe that began on a button does not press it. */
function swallowClick(frame: Window) {
  listenUntil(
    frame,
    ['click', 'pointerdown', 'keydown'],
    { click: (event) => event.detail && consume(event) },
    true,
  )
}
