import { pageOf } from '../dom/elements.js'
import { useLateScrollLock } from '../layers/useScrollLock.js'
import { useShield } from '../layers/useShield.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'

/** Blocks the pointer from everything except a popup and one exempt element. */
export function usePointerModality(
  popup: Popup,
  surface: HTMLElement,
  getExempt: () => HTMLElement | undefined,
  locksScroll = true,
) {
  // Unlock synchronously: a dialog that an item opens measures the scrollbar as it renders, so the scrollbar must be
  // back.
  during(
    () => popup.open && locksScroll,
    () => useLateScrollLock(pageOf(surface)),
    'sync',
  )
  useShield({ surface, getBackdrop: () => popup.view.backdrop, getExempt })
}
