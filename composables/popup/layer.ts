import { getOverflowAncestors } from '@floating-ui/vue'
import { findHost, raise } from '../../src/dom/topLayer.js'
import type { Popup } from './Popup.js'

/** Puts a popup in the top layer while it is inside a host or something that clips, and takes it out otherwise. */
export function layer(popup: Popup, positioner: HTMLElement) {
  const { body } = positioner.ownerDocument
  const clips = (ancestor: object) => 'localName' in ancestor && ancestor !== body
  const isNeeded =
    !popup.chosenContainer &&
    positioner.parentNode !== body &&
    (findHost(positioner) || getOverflowAncestors(positioner, [], false).some(clips))

  for (const element of [popup.view.backdrop, positioner]) {
    if (element && isNeeded) raise(element, !popup.view.side)
    else element?.removeAttribute('popover')
  }
}
