import { pageOf } from '../dom/elements.js'
import { useLateScrollLock } from '../layers/useScrollLock.js'
import { useShield } from '../layers/useShield.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'

/** Leaves the pointer nothing but a popup, and one element that is exempt. */
export function usePointerModality(
  popup: Popup,
  surface: HTMLElement,
  getExempt: () => HTMLElement | undefined,
  locksScroll = true,
) {
  // It unlocks at once: a dialog that an item opens measures the scrollbar as it renders, and must find it there.
  during(
    () => popup.open && locksScroll,
    () => useLateScrollLock(pageOf(surface)),
    'sync',
  )
  useShield({ surface, getBackdrop: () => popup.view.backdrop, getExempt })
}
