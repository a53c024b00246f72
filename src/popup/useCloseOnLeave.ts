import { useSafeArea, type SafeAreaOptions } from '../hover/useSafeArea.js'
import type { HoverableWidget } from './hoverTrigger.js'

interface LeavableWidget extends HoverableWidget {
  /** Milliseconds after the pointer leaves before the popup closes. */
  readonly closeDelay: number
  /** Whether pointer events pass through the popup. */
  readonly ignoresPointer?: boolean
}

/** Closes a popup when the pointer has left it, its trigger and the safe area between them, if `closesAt` agrees. */
export function useCloseOnLeave(
  widget: LeavableWidget,
  surface: HTMLElement,
  closesAt: SafeAreaOptions['closesAt'],
) {
  const { popup } = widget
  useSafeArea({
    surface,
    intent: widget.hover,
    getTrigger: () => popup.triggerElement,
    isHovered: () => popup.isHovered,
    getCloseDelay: () => widget.closeDelay,
    ignoresPointer: () => widget.ignoresPointer,
    closesAt,
    close: (event) => popup.close('trigger-hover', event),
  })
}
