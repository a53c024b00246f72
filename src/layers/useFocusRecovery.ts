import { useMutationObserver } from '@vueuse/core'
import { getCurrentScope } from 'vue'
import { matches } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { useFocusTransit } from '../dom/focusTransit.js'
import { listenToPage } from '../dom/listen.js'
import { isWithin } from './stack.js'

export interface FocusRecoveryOptions {
  surface: HTMLElement
  /** Whether focus is this layer's to take back, and not that of one opened from it. */
  isInCharge(): boolean
  refocus(): void
  /** Gets a key that went to the page because focus had been dropped. */
  onStrayKey?(event: KeyboardEvent): void
}

/** Brings focus back into a layer whose focused element was removed, moved, hidden or disabled, of which no event tells. */
export function useFocusRecovery({ surface, isInCharge, refocus, onStrayKey }: FocusRecoveryOptions) {
  const scope = getCurrentScope()!
  const unlessFocusArrives = useFocusTransit(surface)
  let hadFocus = false
  listenToPage(surface, 'focusin', (event) => (hadFocus = isWithin(surface, event.composedPath())))

  function recover() {
    const focused = focusedNear(surface)
    // Some browsers leave focus on a disabled button, and then send no keys.
    const isDropped = hadFocus && (!focused || matches(focused, ':disabled')) && isInCharge()
    if (isDropped) refocus()
    return isDropped
  }

  useMutationObserver(surface, () => unlessFocusArrives(() => scope.active && recover()), {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  })
  listenToPage(surface, 'keydown', (event) => {
    // Under a native modal dialog, focus cannot come back, and the key is that dialog's.
    if (recover() && focusedNear(surface)) onStrayKey?.(event)
  })

  // A first attempt to focus it may fail, as it does on what is hidden for its entry.
  return { claimFocus: () => void (hadFocus = true) }
}
