import type { Anchoring } from '../../anchor/Anchoring.js'
import { pageOf } from '../../dom/elements.js'
import { toElement } from '../../dom/toElement.js'
import { writeStyle } from '../../dom/write.js'
import { findHost } from '../../layers/findHost.js'
import { hiddenUnless, openAttributes, transitionAttributes } from '../../presence/presenceAttributes.js'
import { flag } from '../../props/flag.js'
import { mergeInto } from '../../props/mergeProps.js'
import { lazyState } from '../../reactivity/lazyState.js'
import type { FunctionRef, Props } from '../../types.js'
import type { ArrowState, Instant, PopupState, PositionerState, Slot } from '../popup.types.js'
import { slotProps, type PopupWidget } from '../slotProps.js'

/** A widget whose popup is placed at an anchor. */
export interface AnchoredWidget extends PopupWidget {
  readonly anchoring: Anchoring
  /** Whether the way in which it opened or closed calls for no animation. */
  readonly instant: Instant
  /** Whether its backdrop stands in the pointer's way. */
  readonly blocksPointer: boolean
  /** Whether the pointer passes through its popup. */
  readonly ignoresPointer?: boolean
  /** The element whose host it shares, if that is not its trigger. */
  readonly origin?: HTMLElement
  /** Whether it needs its content for a moment, while closed. */
  readonly isKept?: boolean
}

export function instantOf({ popup: { view }, instant }: AnchoredWidget): Instant {
  return view.cause && view.cause === view.settledMove ? 'trigger-change' : instant
}

export const ANCHORED_STATE = {
  open: ({ popup }: AnchoredWidget) => popup.open,
  transitionStatus: ({ popup }: AnchoredWidget) => popup.presence.status,
  side: ({ anchoring }: AnchoredWidget) => anchoring.side,
  align: ({ anchoring }: AnchoredWidget) => anchoring.align,
  anchorHidden: ({ anchoring }: AnchoredWidget) => anchoring.isAnchorHidden,
  uncentered: ({ anchoring }: AnchoredWidget) => !!anchoring.state.uncentered,
  instant: instantOf,
}

/** The state that its parts' slots get. */
export const anchoredState = (widget: AnchoredWidget): PopupState & PositionerState & ArrowState =>
  lazyState(widget, ANCHORED_STATE)

export function anchoredAttributes(widget: AnchoredWidget, slot: Slot): Props {
  const { popup, anchoring } = widget
  const attributes: Props = openAttributes(popup.open)

  if (slot !== 'backdrop') {
    attributes['data-side'] = anchoring.side
    attributes['data-align'] = anchoring.align
  }
  if (slot === 'positioner' || slot === 'popup') attributes['data-instant'] = instantOf(widget)

  if (slot === 'positioner') {
    attributes['data-anchor-hidden'] = flag(anchoring.isAnchorHidden)
    attributes.dir = popup.view.dir
    attributes.inert = flag(!popup.open)
  } else if (slot === 'arrow') {
    attributes['data-uncentered'] = flag(anchoring.state.uncentered)
  } else {
    Object.assign(attributes, transitionAttributes(popup.presence.status))
  }
  return attributes
}

/** Where it is teleported to, once there is an element to go by. */
export function containerOf({ popup, anchoring, origin }: AnchoredWidget) {
  const element = origin ?? popup.triggerElement ?? toElement(anchoring.anchor)
  return anchoring.container ?? (element && (findHost(element) ?? pageOf(element).body))
}

/** Until it is placed, a `max-height` that rests on these would be none, and a virtualiser would render every row. */
const assumeRoom: FunctionRef = (target) => {
  const positioner = toElement(target)
  if (positioner && !positioner.style.getPropertyValue('--available-height'))
    writeStyle(positioner, { '--available-width': '100vw', '--available-height': '100vh' })
}

export function positionerProps(widget: AnchoredWidget, external: Props) {
  const { presence } = widget.popup
  const style: Props = {
    position: widget.anchoring.option('positionMethod') ?? 'absolute',
    inset: '0 auto auto 0',
    // It stays usable on a page that a modal has locked.
    pointerEvents: widget.ignoresPointer ? 'none' : 'auto',
  }
  // Open on the server, it has no place until the page has hydrated.
  if (!presence.isShowing) style.opacity = 0
  return slotProps(
    widget,
    'positioner',
    hiddenUnless(presence.mounted, style),
    mergeInto({ ref: assumeRoom }, external),
  )
}
