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
  /** The reason to skip the animation of this opening or closing, if there is one. */
  readonly instant: Instant
  /** Whether the backdrop receives pointer events. */
  readonly blocksPointer: boolean
  /** Whether pointer events pass through the popup. */
  readonly ignoresPointer?: boolean
  /** The element from which the popup's host is found, if that is not the trigger. */
  readonly origin?: HTMLElement
  /** True while the widget briefly needs its content rendered, although the popup is closed. */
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

/** The state that the slots of the widget's parts receive. */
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
    attributes.inert = flag(popup.isInert)
  } else if (slot === 'arrow') {
    attributes['data-uncentered'] = flag(anchoring.state.uncentered)
  } else {
    Object.assign(attributes, transitionAttributes(popup.presence.status))
  }
  return attributes
}

/** The popup's teleport target. It is undefined until there is a trigger or an anchor to find it from. */
export function containerOf({ popup, anchoring, origin }: AnchoredWidget) {
  const element = origin ?? popup.triggerElement ?? toElement(anchoring.anchor)
  if (anchoring.container || !element) return anchoring.container
  const host = findHost(element) ?? pageOf(element).body
  return anchoring.config?.containerFor(host) ?? host
}

/**
 * Sets the available size before the first placement. Without these variables, a `max-height` that uses them would be
 * `none`, and a virtualiser would render every row.
 */
const setInitialAvailableSize: FunctionRef = (target) => {
  const positioner = toElement(target)
  if (positioner && !positioner.style.getPropertyValue('--available-height'))
    writeStyle(positioner, { '--available-width': '100vw', '--available-height': '100vh' })
}

export function positionerProps(widget: AnchoredWidget, external: Props) {
  const { presence } = widget.popup
  const style: Props = {
    position: widget.anchoring.option('positionMethod') ?? 'absolute',
    inset: '0 auto auto 0',
    // `auto` keeps the popup usable when a modal has set `pointer-events: none` on the page.
    pointerEvents: widget.ignoresPointer ? 'none' : 'auto',
  }
  // A popup that is rendered open on the server has no position until the page has hydrated.
  if (!presence.isShowing) style.opacity = 0
  return slotProps(
    widget,
    'positioner',
    hiddenUnless(presence.mounted, style),
    mergeInto({ ref: setInitialAvailableSize }, external),
  )
}
