import { onScopeDispose } from 'vue'
import { pathOf } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { listenToPage } from '../../src/dom/listen.js'
import { isHeadingFor } from '../../src/geometry/isHeadingFor.js'
import { Timer } from '../../src/Timer.js'
import { isWithin, ownerOf } from './openPopups.js'
import type { Popup } from './Popup.js'
import type { Trigger } from './Trigger.js'

/** How long, in milliseconds, the pointer may pause in the safe area before it counts as having stopped. */
const PATIENCE = 200

/** Opens the popup from `trigger` after the delay, unless something clears the popup's timer first. */
export function openAfterDelay(trigger: Trigger, event: PointerEvent) {
  const { popup } = trigger
  if (isTouch(event) || trigger.open || trigger.element?.matches(':disabled')) return
  popup.pointer = event

  const open = () =>
    trigger.element?.isConnected &&
    popup.request(true, { reason: 'trigger-hover', event, trigger, entry: 'hover' })
  // From one trigger to the next, the popup follows at once, unless the pointer is only passing on its way in.
  if (popup.open && !popup.travelling) open()
  else popup.timer.start(popup.delay, open)
}

/** While a popup is open, closes it once the pointer has left both it and its trigger for good. */
export function followPointer(popup: Popup, surface: HTMLElement) {
  const timer = new Timer()
  let origin = popup.pointer
  let destination: Element | undefined = surface
  let visited = false

  function follow(event: PointerEvent, path: EventTarget[]) {
    if (isTouch(event)) return
    const isInPopup = isWithin(popup, path)
    const wasTravelling = popup.travelling
    const close = () => {
      popup.travelling = false
      if (popup.closesOnLeave(path, visited)) popup.request(false, { reason: 'trigger-hover', event })
    }
    popup.travelling = false

    if (isInPopup || path.includes(popup.triggerElement!)) {
      visited ||= isInPopup
      origin = event
      // The way back into a surrounding popup needs no protection: any of its items may be the goal.
      destination = isInPopup ? (ownerOf(popup) ? undefined : popup.triggerElement) : surface
      timer.clear()
    } else if (origin && destination && isHeadingFor(destination.getBoundingClientRect(), origin, event)) {
      popup.travelling = true
      timer.start(Math.max(popup.closeDelay, PATIENCE), close)
    } else {
      origin = undefined
      if (!popup.closesOnLeave(path, visited)) timer.clear()
      else if (wasTravelling || !timer.pending) timer.start(popup.closeDelay, close)
    }
  }

  listenToPage(surface, 'pointermove', (event) => follow(event, event.composedPath()))
  // No move is reported once the pointer is in another frame, has left the window, or was left behind by scrolling.
  listenToPage(surface, 'pointerout', (event) => {
    const entered = event.relatedTarget as Element | null
    if (popup.hovered || !entered || entered.localName === 'iframe') follow(event, pathOf(entered))
  })
  onScopeDispose(() => {
    timer.clear()
    popup.travelling = false
  })
}
