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
import { waysBack } from '../layers/waysBack.js'
import type { Change } from '../popup/Popup.js'
import { during } from '../reactivity/effects.js'
import type { Cause } from '../reactivity/emit.js'
import type { Panel } from './Panel.js'

const TAKEN_AWAY: Cause = { reason: 'none' }

/** Notes where focus was as a panel opens, before its content can take that. `getNear` gives any node of its page. */
export function useWaysBack(panel: Panel, getNear: () => Node | undefined) {
  const { popup } = panel

  function note({ trigger }: Change) {
    const focused = focusedNear(popup.triggerElement ?? getNear() ?? document.body)
    // It has moved to another trigger, or has opened again before focus could leave.
    const earlier = pathOf(focused).includes(popup.surface!) ? panel.waysBack : undefined
    const ways = [...waysBack(trigger?.element, earlier ? undefined : focused), ...(earlier ?? [])]
    panel.waysBack = [...new Set(popup.triggerElement ? [...ways, popup.triggerElement] : ways)]
  }

  during(() => popup.open && popup.view.cause, note, 'sync')
  onScopeDispose(() => queueMicrotask(() => popup.presence.isShowing || (panel.waysBack = undefined)))
}

/** Brings focus into an open panel, keeps it from being dropped, and hands it back. */
export function usePanelFocus(panel: Panel, layer: Layer, content: HTMLElement) {
  const { popup } = panel
  const { surface } = layer
  const refocus = () => handFocus(content, !!panel.pointerType)
  let wasHovered = false
  let isPointerAway = false

  listenToPage(surface, 'keydown', () => (panel.pointerType = undefined))
  listenToPage(surface, 'focusin', () => (isPointerAway = false))
  listenToPage(surface, 'pointerdown', (event) => {
    panel.pointerType = pointerTypeOf(event)
    isPointerAway = !isWithin(surface, event.composedPath())
  })

  useReturnFocus({
    surface,
    timer: popup.timer,
    waitsForClick: true,
    getTrigger: () => panel.opener,
    // A `v-if` may remove it while it is open.
    getClosing: () => popup.closing ?? TAKEN_AWAY,
    getHome: () => panel.waysBack?.find((way) => !isLost(way) && !isInert(way)),
    wasOnlyHovered: () => wasHovered,
    isPick: () => true,
    getFinalFocus: () => panel.focusOption('finalFocus'),
    getPointerType: () => panel.pointerType,
  })
  useFocusRecovery({
    surface,
    isInCharge: () => isOnTop(layer) && (panel.blocksPage || !isPointerAway),
    refocus,
  })

  function enter(cause: Change) {
    wasHovered = cause.entry === 'hover'
    if (wasHovered || isUnderTrap(layer)) return
    const option = panel.focusOption('initialFocus')
    const choice = chooseFocus(option, cause, panel.pointerType)
    useInitialFocus({
      content,
      // A function that returns nothing has seen to focus itself.
      choice: choice === undefined && typeof unref(option) === 'function' ? false : choice,
      prefersContent: panel.focusesItself && choice !== true,
      byPointer: !!cause.event && !!panel.pointerType,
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
