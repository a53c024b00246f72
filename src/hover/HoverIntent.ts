import { distance, isTouch } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import type { Timer } from '../Timer.js'

/** Something that the pointer can rest on to open a popup. */
export interface HoverTarget {
  readonly element?: HTMLElement
  /** Whether it has the popup open. */
  readonly open: boolean
}

export interface HoverOptions<Target> {
  /** Holds the wait. Whoever clears it calls the opening off. */
  timer: Timer
  /** Whether the popup is open, from whichever target. */
  isOpen(): boolean
  delayOf(target: Target): number
  open(target: Target, event: PointerEvent): void
}

/** Opens a popup once the pointer has stayed on one of its targets. */
export class HoverIntent<Target extends HoverTarget> {
  /** The pointer's last move over a target, from where the safe area starts. */
  lastMove?: PointerEvent
  /** Whether the pointer is crossing the safe area. */
  isTravelling = false

  constructor(readonly options: HoverOptions<Target>) {}

  arrive(target: Target, event: PointerEvent) {
    if (isTouch(event) || target.open || target.element?.matches(':disabled')) return
    const { timer, isOpen, delayOf, open } = this.options
    const openIfStillThere = () => target.element?.isConnected && open(target, event)
    this.lastMove = event

    // From one target to the next, the popup follows at once, unless the pointer is only passing on its way in.
    if (isOpen() && !this.isTravelling) openIfStillThere()
    else timer.start(delayOf(target), openIfStillThere)
  }
}

/** Pixels that a resting hand may drift. */
const DRIFT = 3

/** Like `arrive`, but the wait starts again while the pointer moves. It listens only for the length of the visit. */
export function waitForRest<Target extends HoverTarget>(
  intent: HoverIntent<Target>,
  target: Target,
  entering: PointerEvent,
  endsOnPress = true,
) {
  const { timer, isOpen } = intent.options
  const hasMoved = (event: PointerEvent) => !!intent.lastMove && distance(intent.lastMove, event) > DRIFT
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
