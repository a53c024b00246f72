import { onScopeDispose } from 'vue'
import { pathOf, windowOf } from '../../src/dom/elements.js'
import { consume, isComposing, isOnScrollbar, isTouch, swallowTap, targetOf } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listen, listenToPage } from '../../src/dom/listen.js'
import { Timer } from '../../src/Timer.js'
import { isWithin, openPopups } from './openPopups.js'
import type { Popup } from './Popup.js'

/** Escape closes the newest popup and nothing else: not the dialog or the popup around it. */
export function handleEscape(event: KeyboardEvent, page: Document) {
  if (event.key !== 'Escape' || event.defaultMuiPrevented || isComposing(event)) return
  consume(event)
  openPopups.findLast(({ surface }) => surface?.ownerDocument === page)?.escape(event)
}

/** Closes an open popup on Escape, on a press outside it, and when another frame takes over. */
export function dismissal(popup: Popup, surface: HTMLElement) {
  const page = surface.ownerDocument
  const frame = windowOf(surface)

  listenToPage(surface, 'keydown', (event) => {
    // From inside a popup, Escape bubbles to that popup, so that listeners on the way can veto it.
    const isInside = openPopups.some(({ view }) => event.composedPath().includes(view.popup!))
    if (!isInside && !event.cancelBubble) handleEscape(event, page)
  })

  listenToPage(surface, 'pointerdown', (event) => {
    const path = event.composedPath()
    if (isWithin(popup, path) || popup.isTrigger(path) || isOnScrollbar(event)) return
    // A backdrop or a locked page will be out of the way by the time the finger lifts.
    const target = targetOf(event)
    if (isTouch(event) && (target === page.documentElement || path.includes(popup.view.backdrop!)))
      swallowTap(target)
    popup.request(false, { reason: 'outside-press', event })
  })

  // A press in another frame shows only as a blur, and Firefox says where focus went only after it.
  const timer = new Timer()
  onScopeDispose(() => timer.clear())
  listen(frame, 'blur', (event) => {
    if (event.target !== frame) return
    timer.start(0, () => {
      const focused = focusedNear(surface)
      const left =
        focused?.localName === 'iframe'
          ? !isWithin(popup, pathOf(focused))
          : frame.parent !== frame && !page.hasFocus()
      if (left) popup.request(false, { reason: 'outside-press', event })
    })
  })
}
