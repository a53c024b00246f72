import { onScopeDispose } from 'vue'
import { pathOf } from '../dom/elements.js'
import { isTouch } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isNested, isWithin } from '../layers/stack.js'
import { useTimer } from '../reactivity/useTimer.js'
import { isHeadingFor } from './isHeadingFor.js'

/** How long, in milliseconds, the pointer may pause in the safe area before it counts as having stopped. */
export const SAFE_AREA_PAUSE = 200

export interface SafeAreaOptions {
  surface: HTMLElement
  intent: { readonly lastMove?: PointerEvent; isTravelling: boolean }
  getTrigger(): HTMLElement | undefined
  /** Whether hovering opened the popup. */
  isHovered(): boolean
  getCloseDelay(): number
  /** Whether pointer events pass through the popup. If so, there is no safe area towards it. */
  ignoresPointer?(): boolean | undefined
  /**
   * Whether to close while the pointer is outside, on `path`. `hasVisited` is true if the pointer has been in the
   * popup.
   */
  closesAt(path: EventTarget[], hasVisited: boolean): boolean
  close(event: PointerEvent): void
}

/**
 * Closes a popup once the pointer has left both the popup and its trigger, unless the pointer is in the safe area:
 * moving from one of them towards the other.
 */
export function useSafeArea(options: SafeAreaOptions) {
  const { surface, intent, getTrigger, isHovered, getCloseDelay, closesAt, close } = options
  let origin = intent.lastMove
  const popupDestination = () => (options.ignoresPointer?.() ? undefined : surface)
  let destination: Element | undefined = popupDestination()
  let hasVisited = false
  /** Whether the last press began in the popup. Until it ends, the pointer counts as being there. */
  let isPressedInside = false

  const timer = useTimer()

  function closeLater(event: PointerEvent, path: EventTarget[]) {
    timer.start(Math.max(getCloseDelay(), intent.isTravelling ? SAFE_AREA_PAUSE : 0), () => {
      intent.isTravelling = false
      if (closesAt(path, hasVisited)) close(event)
    })
  }

  function follow(event: PointerEvent, path: EventTarget[]) {
    if (isTouch(event)) return
    const isInPopup = isWithin(surface, path) || (isPressedInside && event.buttons > 0)
    const wasTravelling = intent.isTravelling
    intent.isTravelling = false

    if (isInPopup || path.includes(getTrigger()!)) {
      hasVisited ||= isInPopup
      origin = event
      destination = isInPopup ? triggerDestination() : popupDestination()
      timer.clear()
    } else if (
      origin &&
      destination &&
      isHeadingFor(unshadowed(destination).getBoundingClientRect(), origin, event)
    ) {
      intent.isTravelling = true
      closeLater(event, path)
    } else {
      origin = undefined
      if (!closesAt(path, hasVisited)) timer.clear()
      else if (wasTravelling || !timer.pending) closeLater(event, path)
    }
  }

  /** A nested popup has no safe area towards its trigger, because the user may be heading for any item of the parent. */
  const triggerDestination = () => (isNested(surface) ? undefined : getTrigger())

  listenToPage(surface, 'pointerdown', (event) => (isPressedInside = isWithin(surface, event.composedPath())))
  listenToPage(surface, 'pointermove', (event) => follow(event, event.composedPath()))
  // No `pointermove` fires when the pointer enters another frame, leaves the window, or the page scrolls under it.
  listenToPage(surface, 'pointerout', (event) => {
    const entered = event.relatedTarget as Element | null
    if (isHovered() || !entered || entered.localName === 'iframe') follow(event, pathOf(entered))
  })
  onScopeDispose(() => (intent.isTravelling = false))
}
