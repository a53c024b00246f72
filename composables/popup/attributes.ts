import { writeAttributes } from '../../src/dom/write.js'
import { flag } from '../../src/props/flag.js'
import type { Props } from '../../src/types.js'
import type { Popup, Slot } from './Popup.js'
import { statusOf } from './statusOf.js'

const SLOTS: Slot[] = ['positioner', 'popup', 'arrow', 'backdrop']

/** The attributes of a slot that change while the popup shows. */
export function attributesOf(popup: Popup, slot: Slot) {
  const status = statusOf(popup)
  const attributes: Props = { 'data-open': flag(status.open), 'data-closed': flag(!status.open) }

  if (slot !== 'backdrop') {
    attributes['data-side'] = status.side
    attributes['data-align'] = status.align
  }
  if (slot === 'positioner') {
    attributes['data-anchor-hidden'] = flag(status.anchorHidden)
    attributes.dir = popup.view.dir
    attributes.inert = flag(!status.open)
  } else if (slot === 'arrow') {
    attributes['data-uncentered'] = flag(status.uncentered)
  } else {
    attributes['data-starting-style'] = flag(status.transitionStatus === 'starting')
    attributes['data-ending-style'] = flag(status.transitionStatus === 'ending')
  }
  return popup.extendAttributes?.(attributes) ?? attributes
}

/**
 * Writes those attributes to the elements. They change several times in one opening, and rendering them would
 * re-render every item each time. A render that happens anyway carries the same values, so Vue never disagrees.
 */
export function paint(popup: Popup) {
  for (const slot of SLOTS) {
    const element = popup.view[slot]
    if (element) writeAttributes(element, attributesOf(popup, slot))
  }
}
