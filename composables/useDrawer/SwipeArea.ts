import { pointerTypeOf } from '../../src/dom/events.js'
import { openAttributes } from '../../src/presence/presenceAttributes.js'
import type { Motion } from '../../src/press/followPointer.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { axisOf, oppositeOf, signOf, type SwipeDirection } from '../../src/swipe/directions.js'
import { followSwipe } from '../../src/swipe/followSwipe.js'
import type { Props } from '../../src/types.js'
import type { Drawer } from './Drawer.js'
import { resetSwipe, swipeAway } from './drawerSwipes.js'
import type { SwipeAreaOptions, SwipeAreaState } from './useDrawer.types.js'

/** A release at this speed or more, in pixels per millisecond, opens the drawer even if little of it is showing. */
const OPENING_SPEED = 0.1

/** A strip at the edge of the screen from which a closed drawer can be pulled in. */
export class SwipeArea {
  constructor(
    private readonly drawer: Drawer,
    private readonly options: SwipeAreaOptions,
  ) {}

  get state(): SwipeAreaState {
    const { popup, swipe, direction } = this.drawer
    return {
      open: popup.open,
      swiping: !!swipe.isSwiping && !!swipe.isFromEdge,
      swipeDirection: this.options.swipeDirection ?? oppositeOf(direction),
      disabled: !!this.options.disabled || popup.disabled,
    }
  }

  props(external: Props) {
    const { open, swiping, swipeDirection, disabled } = this.state
    const isIdle = disabled || (open && !swiping)
    const own = {
      role: 'presentation',
      'aria-hidden': true,
      ...openAttributes(open),
      'data-swiping': flag(swiping),
      'data-swipe-direction': swipeDirection,
      'data-disabled': flag(disabled),
      style: {
        touchAction: axisOf(swipeDirection) === 'x' ? 'pan-y' : 'pan-x',
        pointerEvents: isIdle ? 'none' : undefined,
      },
      onPointerdown: (press: PointerEvent) => isIdle || press.button || this.follow(press, swipeDirection),
    }
    return mergeInto(own, external)
  }

  private follow(press: PointerEvent, opening: SwipeDirection) {
    const { drawer } = this
    const { popup, swipe } = drawer
    const inward = (motion: Motion) => signOf(opening) * motion[axisOf(opening)]

    function claim(direction: SwipeDirection, event: PointerEvent) {
      drawer.pointerType = pointerTypeOf(event)
      if (direction !== opening || !popup.request(true, { reason: 'swipe', event })) return false
      Object.assign(swipe, { isSwiping: true, isFromEdge: true, travel: 0 })
      return true
    }

    followSwipe(press, press.currentTarget as HTMLElement, {
      claim,
      onMove: (moved) => (swipe.travel = -inward(moved)),
      onRelease(moved, velocity, event) {
        const speed = inward(velocity)
        const staysOpen =
          Math.abs(speed) >= OPENING_SPEED ? speed > 0 : inward(moved) >= (drawer.size - drawer.offset) / 2
        if (staysOpen || !popup.open) resetSwipe(drawer)
        else void swipeAway(drawer, -speed, event)
      },
      // The system cancels a swipe when it recognises one of its own edge gestures. The user did not mean to open the
      // drawer.
      onCancel: (event) => (popup.open ? void swipeAway(drawer, 0, event) : resetSwipe(drawer)),
    })
  }
}
