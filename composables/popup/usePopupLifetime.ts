import {
  effectScope,
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  toValue,
  watch,
  watchEffect,
} from 'vue'
import { directionOf } from '../../src/dom/elements.js'
import { during } from '../../src/reactivity/effects.js'
import type { Direction, Props } from '../../src/types.js'
import { paint } from './attributes.js'
import { dismissal } from './dismissal.js'
import { followPointer } from './hoverIntent.js'
import { nesting } from './nesting.js'
import type { Popup } from './Popup.js'
import { position } from './position.js'
import { presence } from './presence.js'

/** Ties a popup to the current scope: one watcher while it is closed, and a scope of behaviours while it shows. */
export function usePopupLifetime<Kind extends Popup>(popup: Kind) {
  const instance = getCurrentInstance()
  let hasOpened = false

  function sync(animateIn?: boolean) {
    const { open, view } = popup
    if (view.cause?.open !== open) view.cause = { open, reason: 'none' }
    if (!open) return
    if (!popup.triggerElement) popup.triggers.values().next().value?.activate()
    if (!popup.showing.value) startShowing(popup, !!animateIn)

    if (instance && !hasOpened) {
      onDeactivated(() => {
        popup.request(false, { reason: 'deactivated' })
        endShowing(popup)
      }, instance)
      // If its owner refused to close it, it is still open on return.
      onActivated(() => sync(), instance)
    }
    hasOpened = true
  }

  watch(() => popup.open, sync)
  onScopeDispose(() => {
    popup.timer.clear()
    endShowing(popup)
  }, true)

  if (popup.open) {
    if (instance) onMounted(() => sync())
    else if (typeof document !== 'undefined') sync()
  }
  return popup
}

function startShowing(popup: Popup, animateIn: boolean) {
  const { view } = popup
  const showing = (popup.showing.value = effectScope(true))

  showing.run(() => {
    // Both outlast the trigger, so that nothing changes under an exit animation.
    watchEffect(() => {
      const trigger = popup.trigger.value
      if (trigger?.element) view.payload = trigger.payload
      const inherited = trigger?.element ? directionOf(trigger.element) : undefined
      view.dir = (toValue((popup.options as Props).dir) as Direction | undefined) ?? inherited ?? view.dir
    })
    presence(popup, animateIn, () => endShowing(popup))
    watchEffect(() => paint(popup), { flush: 'sync' })
    during(
      () => view.positioner,
      (positioner) => position(popup, positioner),
    )
    during(
      () => popup.open && popup.surface,
      (surface) => {
        nesting(popup)
        dismissal(popup, surface)
        followPointer(popup, surface)
        popup.whileOpen(surface)
      },
    )
    popup.whileMounted?.()
  })
}

function endShowing(popup: Popup) {
  const showing = popup.showing.value
  if (!showing) return
  popup.showing.value = popup.pointer = undefined
  showing.stop()
  // An event would keep the elements that it touched alive.
  popup.view.cause = undefined
}
