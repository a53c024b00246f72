import { onScopeDispose } from 'vue'
import { pathOf } from '../../src/dom/elements.js'
import { isTouch, targetOf } from '../../src/dom/events.js'
import type { Axis } from '../../src/dom/scrolling.js'
import { layerOn } from '../../src/layers/stack.js'
import type { Motion } from '../../src/press/followPointer.js'
import { axisOf, directionOfMove, resist, signOf, type SwipeDirection } from '../../src/swipe/directions.js'
import { followSwipe } from '../../src/swipe/followSwipe.js'
import { findFreeDirections, isOnControl } from '../../src/swipe/freeDirections.js'
import { useSwipes } from '../../src/swipe/useSwipes.js'
import type { ToastItem } from './ToastItem.js'

/**
 * A swipe of `FAR` pixels dismisses a toast. `NEAR` pixels are enough at a speed of `FLICK` pixels per millisecond or
 * more.
 */
const FAR = 40
const NEAR = 10
const FLICK = 0.5

/** Lets a toast be swiped away, unless it is anchored. */
export function useToastSwipes(item: ToastItem, root: HTMLElement) {
  const { view, owner } = item
  const getAllowed = () =>
    item.popup.view.positioner ? [] : [item.swipeDirections ?? (['down', 'right'] as const)].flat()

  function setSwiping(isSwiping: boolean) {
    if (view.isSwiping !== isSwiping) owner.view.isSwiping = view.isSwiping = isSwiping
  }

  function resetSwipe() {
    setSwiping(false)
    view.moved = view.swipeDirection = undefined
  }

  function start(press: PointerEvent) {
    const isFree = findFreeDirections(press, root)
    // A touch may swipe from a button, because browsers also give a button the touches that land near it.
    const isForControl = !isTouch(press) && isOnControl(press, root)
    if (
      !isFree ||
      isForControl ||
      pathOf(targetOf(press)).some((node) => layerOn([node]) && root.contains(node as Node))
    )
      return
    let axis: Axis

    function claim(direction: SwipeDirection) {
      axis = axisOf(direction)
      if (getAllowed().some((allowed) => axisOf(allowed) === axis) && isFree!(direction)) setSwiping(true)
      return !!view.isSwiping
    }

    function onMove(moved: Motion) {
      const along = { x: 0, y: 0, [axis]: moved[axis] }
      const direction = directionOfMove(along.x, along.y)
      view.swipeDirection = getAllowed().includes(direction) ? direction : undefined
      view.moved = view.swipeDirection ? along : { x: resist(along.x), y: resist(along.y) }
    }

    function onRelease(moved: Motion, velocity: Motion) {
      const sign = view.swipeDirection ? signOf(view.swipeDirection) : 0
      const [length, speed] = [sign * moved[axis], sign * velocity[axis]]
      if (speed <= -FLICK || length < (speed >= FLICK ? NEAR : FAR)) return resetSwipe()
      // Keep `view.moved`, so that the exit animation starts where the toast was released.
      setSwiping(false)
      item.close()
    }

    return followSwipe(press, root, { claim, onMove, onRelease, onCancel: resetSwipe })
  }

  view.moved = view.swipeDirection = undefined
  useSwipes(root, start)
  onScopeDispose(() => view.isSwiping && setSwiping(false))
}
