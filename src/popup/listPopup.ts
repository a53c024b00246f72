import { watch } from 'vue'
import type { Anchoring } from '../anchor/Anchoring.js'
import { distance } from '../dom/events.js'
import { transferFocus } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { skipTabStops } from '../dom/tabStops.js'
import { isWithin } from '../layers/stack.js'
import { clickFor } from '../press/clickFor.js'
import type { Popup } from './Popup.js'

// The behaviours of a popup that shows a list: a menu, a select, a combobox or an autocomplete.

interface PlacedPopup {
  readonly popup: Popup
  readonly anchoring: Anchoring
}

/** Until the popup is placed it is at the top of the page, and scrolling to an item would scroll the page there. */
export const canRevealIn = ({ popup, anchoring }: PlacedPopup) => anchoring.isPlaced || !popup.view.positioner

/** Calls `reveal` each time the popup gets a side, as its height may depend on the room on that side. */
export function useRevealWhenPlaced({ anchoring }: PlacedPopup, reveal: () => void) {
  watch(() => anchoring.isPlaced && anchoring.side, reveal, { flush: 'post' })
}

/** Closes the popup. Tab goes on from `trigger`, as if the popup had not been there, and Shift+Tab stops on it. */
export function leaveByTab(popup: Popup, event: KeyboardEvent, trigger = popup.triggerElement) {
  const isClosing = popup.close('focus-out', event)
  if (isClosing) transferFocus(trigger)
  if (event.shiftKey || !isClosing) event.preventDefault()
  else if (popup.surface) skipTabStops(popup.surface)
}

/** A mouse that moves less than this many pixels has made a click, which picks nothing even if an item is under it. */
const CLICK_TOLERANCE = 8

export interface DragToPickOptions {
  /** The element of the item that an event happened on. */
  itemOn(event: Event): HTMLElement | undefined
  /** Whether a path outside the popup goes through a part of the widget. */
  isOwn(path: EventTarget[]): boolean
}

/** Lets the user press the trigger, drag to an item, and release to pick it. A release outside closes the popup. */
export function useDragToPick(popup: Popup, surface: HTMLElement, { itemOn, isOwn }: DragToPickOptions) {
  const press = popup.view.cause?.event as MouseEvent | undefined
  // In a menubar, the drag may have begun on another menu's trigger.
  let isHeld = press?.type === 'mousedown' || (!popup.isHovered && !!press?.buttons)
  if (!isHeld) return

  listenToPage(surface, 'pointerdown', () => (isHeld = false))
  listenToPage(surface, 'mouseup', (event) => {
    const wasDragged = isHeld && distance(press!, event) > CLICK_TOLERANCE
    isHeld = false
    if (!wasDragged) return
    const path = event.composedPath()
    const item = itemOn(event)
    if (item) clickFor(event, item)
    else if (!isWithin(surface, path) && !isOwn(path)) popup.close('cancel-open', event)
  })
}
