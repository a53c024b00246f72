import { onScopeDispose, watch } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { consume, isSecondFinger, isTouch, type Place } from '../../src/dom/events.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { listen } from '../../src/dom/listen.js'
import { scrollAtEdge } from '../../src/dom/scrollAtEdge.js'
import { pollFrames } from '../../src/presence/animations.js'
import { followPointer, isMainPress, type FollowedPointer } from '../../src/press/followPointer.js'
import { swallowRelease } from '../../src/press/swallowPress.js'
import { useTimer } from '../../src/reactivity/useTimer.js'
import { dropUnder } from './dropUnder.js'
import type { Moving } from './Moving.js'
import type { TreeNode } from './TreeNode.js'

/** How many pixels a mouse, and a finger, may move before a press is no longer a click. */
const MOUSE_TOLERANCE = 4
const TOUCH_TOLERANCE = 10
/** How many milliseconds a finger must rest before it drags and does not scroll. A context menu waits longer. */
const HOLD = 300
/** How many milliseconds a drag must rest on a closed branch to open it. */
const OPEN_DELAY = 600

/** Follows a drag that has begun, in the scope of its press. */
function useDrag(moving: Moving, pointer: FollowedPointer, getPlace: () => Place) {
  const { tree } = moving
  const root = tree.root.value!
  const opening = useTimer()
  let hovered: TreeNode | undefined
  let lastFrame = performance.now()

  function aim() {
    const { node, drop } = dropUnder(moving, getPlace())
    moving.aim(drop)
    const closed = node && drop?.position !== 'before' && drop?.position !== 'after' && !moving.holds(node)
    const next = closed ? node : undefined
    if (next === hovered) return
    hovered = next
    if (next) opening.start(OPEN_DELAY, () => tree.setExpanded([next], true, { reason: 'drag' }))
    else opening.clear()
  }

  // Rows also pass under a resting pointer, when the tree scrolls or a branch opens.
  function onFrame() {
    const now = performance.now()
    scrollAtEdge(root, getPlace().clientY, now - lastFrame)
    lastFrame = now
    aim()
    return false
  }

  pointer.capture(root)
  onScopeDispose(pollFrames(root, onFrame))
  listen(windowOf(root), 'keydown', (event) => {
    if (event.key !== 'Escape') return
    // A dialog around the tree must stay open.
    consume(event)
    pointer.cancel(event)
  })
  watch(
    () => moving.isActive && tree.root.value === root,
    (goesOn) => goesOn || pointer.cancel(),
  )
  return aim
}

/** Drags rows with a mouse, a pen or a finger. */
export class RowDrag {
  private pointer?: FollowedPointer
  /** True from when a finger has rested long enough until it lifts. The page must not scroll meanwhile. */
  holdsTouch = false

  constructor(private readonly moving: Moving) {}

  cancel() {
    this.pointer?.cancel()
  }

  /** Handles a `pointerdown` on a row. */
  follow(press: PointerEvent, key: unknown) {
    const { moving } = this
    const { tree } = moving
    this.cancel()
    if (!isMainPress(press) || isSecondFinger(press) || moving.isActive) return
    const root = tree.root.value!
    let place: Place = press
    let aim: (() => void) | undefined

    const begin = () => {
      const node = tree.rows.nodeOf(key)
      if (!node || (isTouch(press) && !this.holdsTouch) || !moving.start(node, true)) return pointer.cancel()
      tree.list.moveTo(key, { reason: 'pointer', event: press })
      aim = pointer.scope.run(() => useDrag(moving, pointer, () => place))
    }

    const pointer: FollowedPointer = followPointer(press, {
      onMove(event, { x, y }) {
        place = event
        if (!aim && Math.hypot(x, y) > (isTouch(press) ? TOUCH_TOLERANCE : MOUSE_TOLERANCE)) begin()
        aim?.()
      },
      onEnd: (_, isReleased) => {
        this.holdsTouch = false
        if (!aim) return
        swallowRelease(windowOf(root))
        if (isReleased) moving.finish()
        else moving.cancel()
      },
    })

    this.pointer = pointer
    pointer.scope.run(() => {
      if (isTouch(press)) useTimer().start(HOLD, () => (this.holdsTouch = true))
      // The browser would select text, or drag a link or an image.
      for (const type of ['selectstart', 'dragstart'] as const)
        listen(root, type, (event) => event.preventDefault())
      // A long press may open a context menu, which takes focus.
      listen(windowOf(root), 'focusin', (event) => hasFocusWithin(root) || pointer.cancel(event))
    })
  }
}
