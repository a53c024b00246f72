import { useMutationObserver } from '@vueuse/core'
import { getCurrentScope } from 'vue'
import { matches } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { useFocusTransit } from '../dom/focusTransit.js'
import { listenToPage } from '../dom/listen.js'
import { isWithin } from './stack.js'

export interface FocusRecoveryOptions {
  surface: HTMLElement
  /** Whether this layer should recover focus, rather than a layer that was opened from it. */
  isInCharge(): boolean
  refocus(): void
  /** Receives a key event that went to the body because focus had been lost. */
  onStrayKey?(event: KeyboardEvent): void
}

/** Refocuses a layer whose focused element was removed, moved, hidden or disabled. No event reports those reliably. */
export function useFocusRecovery({ surface, isInCharge, refocus, onStrayKey }: FocusRecoveryOptions) {
  const scope = getCurrentScope()!
  const unlessFocusArrives = useFocusTransit(surface)
  let hadFocus = false
  listenToPage(surface, 'focusin', (event) => (hadFocus = isWithin(surface, event.composedPath())))

  function recover() {
    const focused = focusedNear(surface)
    // Some browsers leave focus on a disabled button, and then send no keys.
    const wasFocusLost = hadFocus && (!focused || matches(focused, ':disabled')) && isInCharge()
    if (wasFocusLost) refocus()
    return wasFocusLost
  }

  useMutationObserver(surface, () => unlessFocusArrives(() => scope.active && recover()), {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  })
  listenToPage(surface, 'keydown', (event) => {
    // Under a native modal dialog, focus cannot be recovered, and the key belongs to that dialog.
    if (recover() && focusedNear(surface)) onStrayKey?.(event)
  })

  // `claimFocus` allows recovery even if the layer's first `focus()` failed, as it does while an entry animation hides
  // it.
  return { claimFocus: () => void (hadFocus = true) }
}
