import { getOverflowAncestors } from '@floating-ui/vue'
import { findHost } from '../layers/findHost.js'
import { lower, raise } from '../layers/topLayer.js'

function isConfined(positioner: HTMLElement) {
  const { body } = positioner.ownerDocument
  const clips = (ancestor: object) => 'localName' in ancestor && ancestor !== body
  if (positioner.parentNode === body) return false
  return !!findHost(positioner) || getOverflowAncestors(positioner, [], false).some(clips)
}

export interface EscapeOptions {
  backdrop: HTMLElement | undefined
  /** Whether its user has chosen where it lives. */
  staysInContainer: boolean
  isOpening: boolean
}

/** Puts a popup in the top layer while it is inside a host or something that clips, and takes it out otherwise. */
export function escapeClipping(
  positioner: HTMLElement,
  { backdrop, staysInContainer, isOpening }: EscapeOptions,
) {
  const isNeeded = !staysInContainer && isConfined(positioner)
  for (const element of backdrop ? [backdrop, positioner] : [positioner]) {
    if (isNeeded) raise(element, isOpening)
    else lower(element)
  }
}
