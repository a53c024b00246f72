import { nextTick, onScopeDispose, unref, watch } from 'vue'
import { bringCaretToFocus } from '../aria/orcaCaret.js'
import { isInert, pathOf } from '../dom/elements.js'
import { pointerTypeOf } from '../dom/events.js'
import { focusedNear, transferFocus } from '../dom/focus.js'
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

const UNMOUNTED: Cause = { reason: 'none' }

/**
 * Records the return-focus targets as a dialog opens, before its content takes focus. `getNear` returns any node in the
 * dialog's document.
 */
export function useReturnFocusTargets(dialog: DialogCore, getNear: () => Node | undefined) {
  const { popup } = dialog

  function record({ trigger }: Change) {
    const focused = focusedNear(popup.triggerElement ?? getNear() ?? document.body)
    // Focus is already inside if the popup has moved to another trigger, or has reopened before focus left.
    const earlier = pathOf(focused).includes(popup.surface!) ? dialog.returnFocusTargets : undefined
    const targets = [
      ...returnFocusTargets(trigger?.element, earlier ? undefined : focused),
      ...(earlier ?? []),
    ]
    dialog.returnFocusTargets = [
      ...new Set(popup.triggerElement ? [...targets, popup.triggerElement] : targets),
    ]
  }

  during(() => popup.open && popup.view.cause, record, 'sync')
  onScopeDispose(() =>
    queueMicrotask(() => popup.presence.isShowing || (dialog.returnFocusTargets = undefined)),
  )
}

/** Moves focus into an open dialog, recovers focus that is lost there, and returns it on closing. */
export function useDialogFocus(dialog: DialogCore, layer: Layer, content: HTMLElement) {
  const { popup } = dialog
  const { surface } = layer
  const refocus = () => transferFocus(content, !!dialog.pointerType)
  let wasHovered = false
  let wasPressedOutside = false

  listenToPage(surface, 'keydown', () => (dialog.pointerType = undefined))
  listenToPage(surface, 'focusin', () => (wasPressedOutside = false))
  listenToPage(surface, 'pointerdown', (event) => {
    dialog.pointerType = pointerTypeOf(event)
    wasPressedOutside = !isWithin(surface, event.composedPath())
  })

  useReturnFocus({
    surface,
    timer: popup.timer,
    waitsForClick: true,
    getTrigger: () => dialog.opener,
    // A `v-if` may unmount the dialog while it is open.
    getClosing: () => popup.closing ?? UNMOUNTED,
    getReturnTarget: () => dialog.returnFocusTargets?.find((target) => !isLost(target) && !isInert(target)),
    wasOnlyHovered: () => wasHovered,
    isPick: () => true,
    getFinalFocus: () => dialog.focusOption('finalFocus'),
    getPointerType: () => dialog.pointerType,
  })
  useFocusRecovery({
    surface,
    isInCharge: () => isOnTop(layer) && (dialog.blocksPage || !wasPressedOutside),
    refocus,
  })

  function focusOnOpen(cause: Change) {
    wasHovered = cause.entry === 'hover'
    if (wasHovered || isUnderTrap(layer)) return
    const option = dialog.focusOption('initialFocus')
    const choice = chooseFocus(option, cause, dialog.pointerType)
    useInitialFocus({
      content,
      // An `initialFocus` function that returns nothing has moved focus itself.
      choice: choice === undefined && typeof unref(option) === 'function' ? false : choice,
      prefersContent: dialog.focusesItself && choice !== true,
      byPointer: !!cause.event && !!dialog.pointerType,
    })
    if (!dialog.pointerType) void nextTick(() => bringCaretToFocus(content))
  }
  during(() => popup.open && popup.view.cause, focusOnOpen)

  const unlessFocusArrives = useFocusTransit(content)
  // A modal that closes above this dialog may have no element to return focus to.
  watch(
    () => layersAbove(layer).filter(({ standsAlone }) => standsAlone).length,
    (count) => {
      const focused = focusedNear(content)
      if (!count && layer.trapsFocus && (!focused || isInert(focused))) unlessFocusArrives(refocus)
    },
    { flush: 'post' },
  )
}
