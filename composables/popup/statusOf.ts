import { placementOf } from './placementOf.js'
import type { Popup } from './Popup.js'
import type { ArrowState, PopupState, PositionerState } from './popup.types.js'

/** A popup's state as users see it. Each getter makes its reader depend on that one thing. */
export function statusOf(popup: Popup): PopupState & PositionerState & ArrowState {
  return {
    get open() {
      return popup.open
    },
    get transitionStatus() {
      if (!popup.session.value) return undefined
      return popup.open ? (popup.view.starting ? 'starting' : undefined) : 'ending'
    },
    get side() {
      return popup.view.side ?? placementOf(popup).side
    },
    get align() {
      return popup.view.align ?? placementOf(popup).align
    },
    get anchorHidden() {
      return !!popup.view.anchorHidden
    },
    get uncentered() {
      return !!popup.view.uncentered
    },
  }
}
