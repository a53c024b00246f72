import { onScopeDispose, unref, watch } from 'vue'
import { isInert, pathOf } from '../dom/elements.js'
import { pointerTypeOf } from '../dom/events.js'
import { focusedNear, handFocus } from '../dom/focus.js'
import { useFocusTransit } from '../dom/focusTransit.js'
import { listenToPage } from '../dom/listen.js'
import { isLost } from '../layers/lostFocus.js'
import { isWithin, isOnTop, isUnderTrap, layersAbove, type Layer } from '../layers/stack.js'
import { useFocusRecovery } from '../layers/useFocusRecovery.js'
import { useInitialFocus } from '../layers/useInitialFocus.js'
import { chooseFocus, useReturnFocus } from '../layers/useReturnFocus.js'
import { returnFocusTargets } from '../layers/returnFocusTargets.js'
import type { Change } from '../popup/Popup.js'
import { during } from '../reactivity/effects.js'
import type { Cause } from '../reactivity/emit.js'
import type { DialogCore } from './DialogCore.js'

const TAKEN_AWAY: Cause = { reason: 'none' }

/** Notes where focus was as a dialog opens, before its content can take that. `getNear` gives any node of its page. */
export function useReturnFocusTargets(dialog: DialogCore, getNear: () => Node | undefined) {
  const { popup } = dialog

  function note({ trigger }: Change) {
    const focused = focusedNear(popup.triggerElement ?? getNear() ?? document.body)
    // It has moved to another trigger, or has opened again before focus could leave.
    const earlier = pathOf(focused).includes(popup.surface!) ? dialog.returnFocusTargets : undefined
    const ways = [...returnFocusTargets(trigger?.element, earlier ? undefined : focused), ...(earlier ?? [])]
    dialog.returnFocusTargets = [...new Set(popup.triggerElement ? [...ways, popup.triggerElement] : ways)]
  }

  during(() => popup.open && popup.view.cause, note, 'sync')
  onScopeDispose(() =>
    queueMicrotask(() => popup.presence.isShowing || (dialog.returnFocusTargets = undefined)),
  )
}

/** Brings focus into an open dialog, keeps it from being dropped, and hands it back. */
export function useDialogFocus(dialog: DialogCore, layer: Layer, content: HTMLElement) {
  const { popup } = dialog
  const { surface } = layer
  const refocus = () => handFocus(content, !!dialog.pointerType)
  let wasHovered = false
  let isPointerAway = false

  listenToPage(surface, 'keydown', () => (dialog.pointerType = undefined))
  listenToPage(surface, 'focusin', () => (isPointerAway = false))
  listenToPage(surface, 'pointerdown', (event) => {
    dialog.pointerType = pointerTypeOf(event)
    isPointerAway = !isWithin(surface, event.composedPath())
  })

  useReturnFocus({
    surface,
    timer: popup.timer,
    waitsForClick: true,
    getTrigger: () => dialog.opener,
    // A `v-if` may remove it while it is open.
    getClosing: () => popup.closing ?? TAKEN_AWAY,
    getReturnTarget: () => dialog.returnFocusTargets?.find((way) => !isLost(way) && !isInert(way)),
    wasOnlyHovered: () => wasHovered,
    isPick: () => true,
    getFinalFocus: () => dialog.focusOption('finalFocus'),
    getPointerType: () => dialog.pointerType,
  })
  useFocusRecovery({
    surface,
    isInCharge: () => isOnTop(layer) && (dialog.blocksPage || !isPointerAway),
    refocus,
  })

  function enter(cause: Change) {
    wasHovered = cause.entry === 'hover'
    if (wasHovered || isUnderTrap(layer)) return
    const option = dialog.focusOption('initialFocus')
    const choice = chooseFocus(option, cause, dialog.pointerType)
    useInitialFocus({
      content,
      // A function that returns nothing has seen to focus itself.
      choice: choice === undefined && typeof unref(option) === 'function' ? false : choice,
      prefersContent: dialog.focusesItself && choice !== true,
      byPointer: !!cause.event && !!dialog.pointerType,
    })
  }
  during(() => popup.open && popup.view.cause, enter)

  const unlessFocusArrives = useFocusTransit(content)
  // A modal above it may have had nowhere to hand focus back to.
  watch(
    () => layersAbove(layer).filter(({ standsAlone }) => standsAlone).length,
    (count) => {
      const focused = focusedNear(content)
      if (!count && layer.trapsFocus && (!focused || isInert(focused))) unlessFocusArrives(refocus)
    },
    { flush: 'post' },
  )
}
