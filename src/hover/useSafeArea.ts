import { useTimeoutFn } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { pathOf } from '../dom/elements.js'
import { isTouch } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isNested, isWithin } from '../layers/stack.js'
import { isHeadingFor } from './isHeadingFor.js'

/** How long, in milliseconds, the pointer may pause in the safe area before it counts as having stopped. */
export const PATIENCE = 200

export interface SafeAreaOptions {
  surface: HTMLElement
  intent: { readonly lastMove?: PointerEvent; isTravelling: boolean }
  getTrigger(): HTMLElement | undefined
  /** Whether hovering opened it. */
  isHovered(): boolean
  getCloseDelay(): number
  /** Whether the pointer passes through it, and so is never on its way there. */
  ignoresPointer?(): boolean | undefined
  /** Whether the pointer's being outside, on `path`, closes it. `hasVisited` tells whether it has been inside. */
  closesAt(path: EventTarget[], hasVisited: boolean): boolean
  close(event: PointerEvent): void
}

/** Closes a popup once the pointer has left both it and its trigger, and is not on its way from one to the other. */
export function useSafeArea(options: SafeAreaOptions) {
  const { surface, intent, getTrigger, isHovered, getCloseDelay, closesAt, close } = options
  let origin = intent.lastMove
  const wayIn = () => (options.ignoresPointer?.() ? undefined : surface)
  let destination: Element | undefined = wayIn()
  let hasVisited = false
  /** Whether the last press began in the popup. Until it ends, the pointer counts as being there. */
  let isPressedInside = false

  const wait = useTimeoutFn(
    (event: PointerEvent, path: EventTarget[]) => {
      intent.isTravelling = false
      if (closesAt(path, hasVisited)) close(event)
    },
    () => Math.max(getCloseDelay(), intent.isTravelling ? PATIENCE : 0),
    { immediate: false },
  )

  function follow(event: PointerEvent, path: EventTarget[]) {
    if (isTouch(event)) return
    const isInPopup = isWithin(surface, path) || (isPressedInside && event.buttons > 0)
    const wasTravelling = intent.isTravelling
    intent.isTravelling = false

    if (isInPopup || path.includes(getTrigger()!)) {
      hasVisited ||= isInPopup
      origin = event
      destination = isInPopup ? wayBack() : wayIn()
      wait.stop()
    } else if (
      origin &&
      destination &&
      isHeadingFor(unshadowed(destination).getBoundingClientRect(), origin, event)
    ) {
      intent.isTravelling = true
      wait.start(event, path)
    } else {
      origin = undefined
      if (!closesAt(path, hasVisited)) wait.stop()
      else if (wasTravelling || !wait.isPending.value) wait.start(event, path)
    }
  }

  /** The way back into a surrounding popup needs no protection: any of its items may be the goal. */
  const wayBack = () => (isNested(surface) ? undefined : getTrigger())

  listenToPage(surface, 'pointerdown', (event) => (isPressedInside = isWithin(surface, event.composedPath())))
  listenToPage(surface, 'pointermove', (event) => follow(event, event.composedPath()))
  // No move is reported once the pointer is in another frame, has left the window, or was left behind by scrolling.
  listenToPage(surface, 'pointerout', (event) => {
    const entered = event.relatedTarget as Element | null
    if (isHovered() || !entered || entered.localName === 'iframe') follow(event, pathOf(entered))
  })
  onScopeDispose(() => (intent.isTravelling = false))
}
