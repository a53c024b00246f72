import { HoverIntent } from '../hover/HoverIntent.js'
import type { Entry, Popup } from './Popup.js'
import type { Trigger, TriggerSource } from './Trigger.js'

/** A widget whose button may also open it by being hovered. */
export interface HoverableWidget {
  readonly popup: Popup
  readonly hover: HoverIntent<Trigger>
}

/** Creates the `HoverIntent` that opens a popup when the pointer stays on one of its triggers. */
export function hoverIntentOf(popup: Popup, delayOf: (trigger: Trigger) => number) {
  return new HoverIntent<Trigger>({
    timer: popup.timer,
    isOpen: () => popup.open,
    delayOf,
    open: (trigger, event) =>
      popup.request(true, { reason: 'trigger-hover', event, trigger, entry: 'hover' }),
  })
}

/** A click within this many milliseconds after hovering opened a popup was meant to open it, and so does not close it. */
const CLICK_AFTER_HOVER = 500

/** Opens or closes a popup for a press on its button. */
export function toggleByPress(widget: HoverableWidget, trigger: Trigger, event: Event, entry: Entry) {
  const { popup } = widget
  const hover = popup.isHovered && trigger.open && popup.view.cause?.event
  const isLateClick =
    hover && event.timeStamp - hover.timeStamp < widget.hover.options.delayOf(trigger) + CLICK_AFTER_HOVER
  popup.request(!trigger.open || !!isLateClick, { reason: 'trigger-press', event, trigger, entry })
}

const createHandlePointerenter =
  (widget: HoverableWidget, source: TriggerSource) => (event: PointerEvent) => {
    if (!widget.popup.open || widget.popup.isHovered) widget.hover.arrive(source.trigger, event)
  }

const createHandlePointermove = (widget: HoverableWidget) => (event: PointerEvent) =>
  (widget.hover.lastMove = event)

const createHandlePointerleave = (widget: HoverableWidget) => () => widget.popup.timer.clear()

/** The listeners of a button with `openOnHover`. */
export const hoverListeners = (widget: HoverableWidget, source: TriggerSource) => ({
  onPointerenter: createHandlePointerenter(widget, source),
  onPointermove: createHandlePointermove(widget),
  onPointerleave: createHandlePointerleave(widget),
})
