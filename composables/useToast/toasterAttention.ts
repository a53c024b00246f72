import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { isOnControl } from '../../src/swipe/freeDirections.js'
import type { Toaster } from './Toaster.js'

/** Follows whether the pointer is on the toasts. A finger that touches them stays until it touches something else. */
export function useHovering({ view }: Toaster, viewport: HTMLElement) {
  const note = (event: PointerEvent) => (view.isHovered = event.composedPath().includes(viewport))

  // A toast that is removed from under the pointer reports no leaving, and one that appears there no entering.
  listenToPage(viewport, 'pointermove', (event) => isTouch(event) || note(event))
  listenToPage(viewport, 'pointerdown', note)
  useEventListener(viewport, 'pointerenter', (event) => isTouch(event) || note(event))
  useEventListener(viewport, 'pointerleave', (event) => isTouch(event) || (view.isHovered = false))
  // A finger that has swiped or pressed one away is not waiting to read the others.
  listenToPage(
    viewport,
    'pointerup',
    (event) => isTouch(event) && (view.isSwiping || isOnControl(event, viewport)) && (view.isHovered = false),
  )
  onScopeDispose(() => (view.isHovered = false))
}

/** Follows whether the user has gone to another window or tab. A frame within the page is not one. */
export function useAbsence({ view }: Toaster, viewport: HTMLElement) {
  const page = viewport.ownerDocument
  const frame = windowOf(viewport)
  const check = useTimeoutFn(
    () => focusedNear(viewport)?.localName === 'iframe' && (view.isAway = false),
    0,
    { immediate: false },
  )

  view.isAway = page.visibilityState === 'hidden'
  useEventListener(page, 'visibilitychange', () => (view.isAway = page.visibilityState === 'hidden'))
  useEventListener(frame, 'focus', () => (view.isAway = false))
  useEventListener(frame, 'blur', () => ((view.isAway = true), check.start()))
  onScopeDispose(() => (view.isAway = false))
}
