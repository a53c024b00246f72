import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

/**
 * Calls `start` for each `pointerdown` in `area`. If `start` follows the press, it returns a function that stops
 * following.
 */
export function useSwipes(area: HTMLElement, start: (press: PointerEvent) => (() => void) | undefined) {
  let stop: (() => void) | undefined
  // Listen in the bubble phase, so that elements inside the area can handle the press first.
  useEventListener(unshadowed(area), 'pointerdown', (press) => (stop = start(press) ?? stop))
  // A touch can be stopped from scrolling only if a non-passive listener already exists when the touch starts.
  useEventListener(unshadowed(area), 'touchmove', () => {}, { passive: false })
  onScopeDispose(() => stop?.())
}
