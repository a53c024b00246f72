import { distance, isTouch } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import type { Timer } from '../Timer.js'

/** Something that the pointer can rest on to open a popup. */
export interface HoverTarget {
  readonly element?: HTMLElement
  /** Whether the popup is open from this target. */
  readonly open: boolean
}

export interface HoverOptions<Target> {
  /** The timer for the opening delay. Clearing it cancels the opening. */
  timer: Timer
  /** Whether the popup is open from any target. */
  isOpen(): boolean
  delayOf(target: Target): number
  open(target: Target, event: PointerEvent): void
}

/** Opens a popup once the pointer has stayed on one of its targets. */
export class HoverIntent<Target extends HoverTarget> {
  /** The pointer's last move over a target. The safe area starts at that point. */
  lastMove?: PointerEvent
  /** Whether the pointer is crossing the safe area. */
  isTravelling = false

  constructor(readonly options: HoverOptions<Target>) {}

  arrive(target: Target, event: PointerEvent) {
    if (isTouch(event) || target.open || target.element?.matches(':disabled')) return
    const { timer, isOpen, delayOf, open } = this.options
    const openIfStillThere = () => target.element?.isConnected && open(target, event)
    this.lastMove = event

    // An open popup moves to a new target at once, unless the pointer is only crossing that target on its way to the
    // popup.
    if (isOpen() && !this.isTravelling) openIfStillThere()
    else timer.start(delayOf(target), openIfStillThere)
  }
}

/** The pointer counts as resting while it moves no more than this many pixels. */
const REST_TOLERANCE = 3

/**
 * Like `arrive`, but the delay restarts whenever the pointer moves. The listeners are removed when the pointer leaves.
 */
export function waitForRest<Target extends HoverTarget>(
  intent: HoverIntent<Target>,
  target: Target,
  entering: PointerEvent,
  endsOnPress = true,
) {
  const { timer, isOpen } = intent.options
  const hasMoved = (event: PointerEvent) =>
    !!intent.lastMove && distance(intent.lastMove, event) > REST_TOLERANCE
  if (!target.element) return

  intent.arrive(target, entering)
  listenUntil(target.element, ['pointerleave'], {
    pointermove(event) {
      if (isTouch(event)) return
      if (target.open) intent.lastMove = event
      else if (timer.pending && hasMoved(event)) intent.arrive(target, event)
    },
    pointerdown: () => endsOnPress && timer.clear(),
    pointerleave() {
      timer.clear()
      if (!isOpen()) intent.lastMove = undefined
    },
  })
}
