import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { isOnControl } from '../../src/swipe/freeDirections.js'
import type { Toaster } from './Toaster.js'

/**
 * Tracks whether the pointer is over the toasts. A touch on them counts as hovering until the user touches something
 * else.
 */
export function useHovering({ view }: Toaster, viewport: HTMLElement) {
  const note = (event: PointerEvent) => (view.isHovered = event.composedPath().includes(viewport))

  // Browsers send no `pointerleave` for a toast that is removed under the pointer, and no `pointerenter` for one that
  // appears there. So every move on the page is checked.
  listenToPage(viewport, 'pointermove', (event) => isTouch(event) || note(event))
  listenToPage(viewport, 'pointerdown', note)
  useEventListener(viewport, 'pointerenter', (event) => isTouch(event) || note(event))
  useEventListener(viewport, 'pointerleave', (event) => isTouch(event) || (view.isHovered = false))
  // A touch that swipes a toast or presses its button does not count as hovering, so the other toasts' timers continue.
  listenToPage(
    viewport,
    'pointerup',
    (event) => isTouch(event) && (view.isSwiping || isOnControl(event, viewport)) && (view.isHovered = false),
  )
  onScopeDispose(() => (view.isHovered = false))
}

/** Tracks whether the user has switched to another window or tab. Focus in one of the page's iframes does not count. */
export function useAway({ view }: Toaster, viewport: HTMLElement) {
  const page = viewport.ownerDocument
  const frame = windowOf(viewport)
  const readVisibility = () => (view.isAway = page.visibilityState === 'hidden')
  const comeBack = () => (view.isAway = false)

  readVisibility()
  useEventListener(page, 'visibilitychange', readVisibility)
  useEventListener(frame, 'focus', comeBack)
  useEventListener(frame, 'blur', () => {
    view.isAway = true
    // If focus is going to an iframe, that becomes the active element only after this event.
    setTimeout(() => focusedNear(viewport)?.localName === 'iframe' && comeBack())
  })
  onScopeDispose(comeBack)
}
