import { clamp } from '@vueuse/core'
import { nextTick, onScopeDispose } from 'vue'
import { isTouch } from '../../src/dom/events.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import type { Motion } from '../../src/press/followPointer.js'
import { axisOf, signOf, type SwipeDirection } from '../../src/swipe/directions.js'
import { followSwipe } from '../../src/swipe/followSwipe.js'
import { findFreeDirections, isOnControl } from '../../src/swipe/freeDirections.js'
import { useSwipes } from '../../src/swipe/useSwipes.js'
import type { Drawer } from './Drawer.js'
import { chooseStop } from './snapPoints.js'

/** The assumed duration of the exit animation, in milliseconds, when `--drawer-swipe-strength` is 1. */
const FULL_EXIT = 400

export function resetSwipe({ swipe }: Drawer) {
  Object.assign(swipe, { isSwiping: false, isFromEdge: false, travel: 0, strength: undefined })
}

/** The component of a motion in the direction that closes the drawer. */
const towardsClosing = ({ direction }: Drawer, motion: Motion) =>
  signOf(direction) * motion[axisOf(direction)]

/** Closes a drawer from the position where it was released. If the app keeps it open, the drawer moves back. */
export async function swipeAway(drawer: Drawer, velocity: number, event: Event) {
  const { popup, swipe } = drawer
  const remaining = drawer.size - drawer.offset - drawer.movement
  swipe.isSwiping = false
  swipe.strength = velocity > 0 ? clamp(remaining / velocity / FULL_EXIT, 0.1, 1) : 1
  popup.close('swipe', event)
  await nextTick()
  if (popup.open) resetSwipe(drawer)
}

function release(drawer: Drawer, velocity: number, event: PointerEvent) {
  const { offset, stops, snapState, options } = drawer
  const closed = { point: null, offset: drawer.size }
  const stop = chooseStop([...(stops.length ? stops : [{ point: null, offset: 0 }]), closed], {
    from: offset,
    to: offset + drawer.swipe.travel,
    velocity,
    isSequential: !!options.snapToSequentialPoints,
  })
  const isMove = stops.length > 0 && stop.offset !== offset
  const isAllowed = !isMove || snapState.request(stop.point, { reason: 'swipe', event })
  if (stop === closed && isAllowed) void swipeAway(drawer, velocity, event)
  else resetSwipe(drawer)
}

/** Lets an open drawer be swiped away, and between its snap points. */
export function useDrawerSwipes(drawer: Drawer, content: HTMLElement) {
  const { swipe } = drawer

  function start(press: PointerEvent) {
    const isFree = findFreeDirections(press, content)
    const isForMouse =
      isOnControl(press, content) || press.composedPath().some((node) => drawer.contents.has(node))
    if (!isFree || !isDirectlyIn(content, press) || (isForMouse && !isTouch(press))) return

    function claim(direction: SwipeDirection) {
      if (axisOf(direction) !== axisOf(drawer.direction) || drawer.drawersAbove.length) return false
      // As in native mobile sheets, the drawer opens fully before a list that is at its start begins to scroll.
      const canOpenFurther = direction !== drawer.direction && drawer.offset > (drawer.stops[0]?.offset ?? 0)
      return (swipe.isSwiping = isFree!(direction, canOpenFurther))
    }

    return followSwipe(press, content, {
      claim,
      onMove: (moved) => (swipe.travel = towardsClosing(drawer, moved)),
      onRelease: (_, velocity, event) => release(drawer, towardsClosing(drawer, velocity), event),
      onCancel: () => resetSwipe(drawer),
    })
  }

  // The drawer may have been swiped away and then reopened during its exit, so clear what that swipe left.
  if (!swipe.isSwiping) resetSwipe(drawer)
  useSwipes(content, start)
  onScopeDispose(() => (swipe.isSwiping = false))
}
