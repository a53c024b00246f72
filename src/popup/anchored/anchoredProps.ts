import type { Anchoring } from '../../anchor/Anchoring.js'
import { toElement } from '../../dom/toElement.js'
import { findHost } from '../../layers/findHost.js'
import { hiddenUnless, openAttributes, transitionAttributes } from '../../presence/presenceAttributes.js'
import { flag } from '../../props/flag.js'
import { lazyState } from '../../reactivity/lazyState.js'
import type { Props } from '../../types.js'
import type { ArrowState, Instant, PopupState, PositionerState, Slot } from '../popup.types.js'
import { slotProps, type PopupWidget } from '../slotProps.js'

/** A widget whose popup is placed at an anchor. */
export interface AnchoredWidget extends PopupWidget {
  readonly anchoring: Anchoring
  /** Whether the way in which it opened or closed calls for no animation. */
  readonly instant: Instant
  /** Whether its backdrop stands in the pointer's way. */
  readonly blocksPointer: boolean
}

export function instantOf({ popup: { view }, instant }: AnchoredWidget): Instant {
  return view.cause && view.cause === view.settledMove ? 'trigger-change' : instant
}

const STATE = {
  open: ({ popup }: AnchoredWidget) => popup.open,
  transitionStatus: ({ popup }: AnchoredWidget) => popup.presence.status,
  side: ({ anchoring }: AnchoredWidget) => anchoring.side,
  align: ({ anchoring }: AnchoredWidget) => anchoring.align,
  anchorHidden: ({ anchoring }: AnchoredWidget) => !!anchoring.state.anchorHidden,
  uncentered: ({ anchoring }: AnchoredWidget) => !!anchoring.state.uncentered,
  instant: instantOf,
}

/** The state that its parts' slots get. */
export const anchoredState = (widget: AnchoredWidget): PopupState & PositionerState & ArrowState =>
  lazyState(widget, STATE)

export function anchoredAttributes(widget: AnchoredWidget, slot: Slot): Props {
  const { popup, anchoring } = widget
  const open = openAttributes(popup.open)
  if (slot === 'backdrop') return { ...open, ...transitionAttributes(popup.presence.status) }

  const placed = { ...open, 'data-side': anchoring.side, 'data-align': anchoring.align }
  if (slot === 'arrow') return { ...placed, 'data-uncentered': flag(anchoring.state.uncentered) }

  const moving = { ...placed, 'data-instant': instantOf(widget) }
  if (slot === 'popup') return { ...moving, ...transitionAttributes(popup.presence.status) }

  return {
    ...moving,
    'data-anchor-hidden': flag(anchoring.state.anchorHidden),
    dir: popup.view.dir,
    inert: flag(!popup.open),
  }
}

/** Where it is teleported to, once there is an element to go by. */
export function containerOf({ popup, anchoring }: AnchoredWidget) {
  const origin = popup.triggerElement ?? toElement(anchoring.anchor)
  return anchoring.container ?? (origin && (findHost(origin) ?? origin.ownerDocument.body))
}

export function positionerProps(widget: AnchoredWidget, external: Props) {
  const { presence } = widget.popup
  const style: Props = {
    position: widget.anchoring.option('positionMethod') ?? 'absolute',
    inset: '0 auto auto 0',
    // It stays usable on a page that a modal has locked.
    pointerEvents: 'auto',
  }
  // Open on the server, it has no place until the page has hydrated.
  if (!presence.isShowing) style.opacity = 0
  return slotProps(widget, 'positioner', hiddenUnless(presence.mounted, style), external)
}
