import { computed, nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { mayUseOrca, useOrcaPause } from '../aria/orca.js'
import { bringCaretToFocus, dropCaretIfGone } from '../aria/orcaCaret.js'
import { pathOf, treatAsInert } from '../dom/elements.js'
import { isByPointer } from '../dom/events.js'
import { focusedNear, transferFocus } from '../dom/focus.js'
import { listen, listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { isWithin } from '../layers/stack.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'

/**
 * Keeps a popup that was closed without a pointer in the accessibility tree for a moment after focus has left it. If both
 * happen at once, Orca does not say where focus went. The popup takes no input meanwhile, and is invisible once its exit
 * animation has ended.
 */
export function useLinger(popup: Popup) {
  const { presence } = popup
  const isOver = shallowRef(false)
  let isUsedByKeyboard = false

  popup.whileOpen((surface) => {
    if (!mayUseOrca(surface)) return
    isOver.value = false
    isUsedByKeyboard = false
    let isPointerInUse = isByPointer(popup.view.cause?.event)
    const hasFocus = () => isWithin(surface, pathOf(focusedNear(surface)))
    // A menu returns focus before it closes, so focus that leaves does not count until the next key.
    listenToPage(surface, 'focusin', () => (isUsedByKeyboard ||= !isPointerInUse && hasFocus()))
    listenToPage(surface, 'keydown', () => (isUsedByKeyboard = hasFocus()))
    listenToPage(surface, 'pointerdown', () => {
      isPointerInUse = true
      isUsedByKeyboard = false
    })
    // A popup cannot linger if it is not `animated`, or if a `v-if` removes it.
    onScopeDispose(() => isUsedByKeyboard && dropCaretIfGone(surface))
  })

  // This is a computed, so that it is already true when closing would write `inert`.
  const isLingering = computed(
    () => !popup.open && !isOver.value && isUsedByKeyboard && popup.animated && !!popup.surface,
  )
  popup.isLingering = isLingering
  onScopeDispose(() => (popup.isLingering = undefined))

  function linger(surface: HTMLElement) {
    const { elements } = popup
    onScopeDispose(treatAsInert(elements))
    useForcedStyle(elements, { pointerEvents: 'none' })
    during(
      () => presence.hasExited,
      () => useForcedStyle(elements, { opacity: 0 }),
      'sync',
    )
    // An inert popup would refuse the focus that a script gives it.
    listen(surface, 'focusin', ({ relatedTarget }) => transferFocus(relatedTarget as HTMLElement))
    void nextTick(() => bringCaretToFocus(surface))
    watch(useOrcaPause(surface), () => (isOver.value = true), { flush: 'sync' })
  }

  during(() => isLingering.value && popup.surface, linger, 'sync')
  watch(isLingering, () => presence.hasExited && presence.finishExit())
}

/** Overrides styles until the scope ends. A finished animation does that without touching what Vue renders. */
function useForcedStyle(elements: HTMLElement[], style: PropertyIndexedKeyframes) {
  const animations = elements.map((element) => unshadowed(element).animate(style, { fill: 'forwards' }))
  onScopeDispose(() => animations.forEach((animation) => animation.cancel()))
}
