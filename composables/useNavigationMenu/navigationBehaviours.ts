import { onScopeDispose, watchSyncEffect } from 'vue'
import { matches, pathOf } from '../../src/dom/elements.js'
import { isByPointer } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { useGone } from '../../src/dom/useGone.js'
import { useSafeArea } from '../../src/hover/useSafeArea.js'
import { useFocusTaken } from '../../src/layers/focusOut.js'
import { isWithin } from '../../src/layers/stack.js'
import { useReturnFocus } from '../../src/layers/useReturnFocus.js'
import { useTabAfterTrigger } from '../../src/layers/useTabAfterTrigger.js'
import { useSlotAttributes } from '../../src/popup/slotProps.js'
import { useDismissal } from '../../src/popup/useDismissal.js'
import { during } from '../../src/reactivity/effects.js'
import type { Navigation } from './Navigation.js'
import type { ValuePopup } from './ValuePopup.js'

/** Starts the behaviours of a navigation menu. While the menu is closed, only its presence is tracked. */
export function useNavigationBehaviours(menu: Navigation) {
  const { popup, partBehaviours } = menu
  popup.follow(() => {
    useSlotAttributes(menu)
    // A part can be set up while the menu is already showing.
    for (const name of ['usePositioning', 'useResizing'] as const)
      during(
        () => partBehaviours[name],
        (useBehaviour) => useBehaviour(menu),
        'sync',
      )
    popup.whileOpen((surface) => {
      useCloseOnLeave(menu, surface)
      if (!popup.isFixed) useAsLayer(menu, surface)
    })
    onScopeDispose(() => (menu.hover.lastMove = undefined))
  })
}

function useCloseOnLeave({ popup, hover, options }: Navigation, surface: HTMLElement) {
  function isInUse() {
    const focused = focusedNear(surface)
    return !!focused && matches(focused, ':focus-visible') && isWithin(surface, pathOf(focused))
  }
  useSafeArea({
    surface,
    intent: hover,
    getTrigger: () => popup.triggerElement,
    isHovered: () => true,
    getCloseDelay: () => options.closeDelay ?? 50,
    closesAt: (path) => popup.isHovered && popup.triggers.on(path)?.disabled !== false && !isInUse(),
    close: (event) => popup.close('trigger-hover', event),
  })
}

function useAsLayer({ popup }: Navigation, surface: HTMLElement) {
  const getTrigger = () => popup.triggerElement
  const layer = useDismissal(popup, surface)
  useTabAfterTrigger(layer, popup.view.popup ?? surface)

  // The trigger can disappear when a responsive layout replaces the list with another kind of menu.
  during(getTrigger, (trigger) => useGone(trigger, () => popup.close('trigger-removed')))

  useCloseOnFocusOut(popup, surface)

  let wasHovered = false
  watchSyncEffect(() => popup.open && (wasHovered = popup.isHovered))
  useReturnFocus({
    surface,
    timer: popup.timer,
    getTrigger,
    getReturnTarget: getTrigger,
    getClosing: () => popup.closing,
    wasOnlyHovered: () => wasHovered,
    isPick: () => false,
    getFinalFocus: () => undefined,
    getPointerType: () => (isByPointer(popup.closing?.event) ? 'mouse' : undefined),
  })
}

function useCloseOnFocusOut(popup: ValuePopup, surface: HTMLElement) {
  // A menu that was opened by code ignores focus changes until the user acts, because a dialog around the menu may be
  // about to set its initial focus.
  let hasUserActed = !!popup.view.cause?.event
  for (const type of ['keydown', 'pointerdown'] as const)
    listenToPage(surface, type, () => (hasUserActed = true))
  listenToPage(surface, 'focusout', (event) => (hasUserActed ||= isWithin(surface, event.composedPath())))

  useFocusTaken({
    surface,
    // Focus from a press on another trigger does not close the popup, because that press will move the popup there.
    isOwn(path) {
      const element = popup.triggers.on(path)?.element
      return !!element && (element === popup.triggerElement || !element.matches(':focus-visible'))
    },
    onFocusOut: (event) => hasUserActed && popup.close('focus-out', event),
  })
}
