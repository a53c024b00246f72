import { lazyState } from '../../src/reactivity/lazyState.js'
import { placementOf } from './placementOf.js'
import type { Popup } from './Popup.js'
import type { ArrowState, PopupState, PositionerState } from './popup.types.js'

const STATUS = {
  open: (popup: Popup) => popup.open,
  transitionStatus: ({ showing, open, view }: Popup) =>
    showing.value && (open ? (view.starting ? 'starting' : undefined) : 'ending'),
  side: (popup: Popup) => popup.view.side ?? placementOf(popup).side,
  align: (popup: Popup) => popup.view.align ?? placementOf(popup).align,
  anchorHidden: (popup: Popup) => !!popup.view.anchorHidden,
  uncentered: (popup: Popup) => !!popup.view.uncentered,
}

/** A popup's state as users see it. */
export const statusOf = (popup: Popup): PopupState & PositionerState & ArrowState => lazyState(popup, STATUS)
