import { HoverIntent } from '../hover/HoverIntent.js'
import type { Popup } from './Popup.js'
import type { Trigger } from './Trigger.js'

/** What opens a popup when the pointer stays on one of its triggers. */
export function hoverIntentOf(popup: Popup, delayOf: (trigger: Trigger) => number) {
  return new HoverIntent<Trigger>({
    timer: popup.timer,
    isOpen: () => popup.open,
    delayOf,
    open: (trigger, event) =>
      popup.request(true, { reason: 'trigger-hover', event, trigger, entry: 'hover' }),
  })
}
