import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

/** Calls `start` with each press in an element. It returns what stops following that press, if it does follow it. */
export function useSwipes(area: HTMLElement, start: (press: PointerEvent) => (() => void) | undefined) {
  let stop: (() => void) | undefined
  // After the listeners within, which may take the press for themselves.
  useEventListener(unshadowed(area), 'pointerdown', (press) => (stop = start(press) ?? stop))
  // Browsers decide whether a touch can be kept from scrolling by the listeners that are there when it lands.
  useEventListener(unshadowed(area), 'touchmove', () => {}, { passive: false })
  onScopeDispose(() => stop?.())
}
