import { elementsAround, windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { ARIA_DIALOG, findHost } from '../layers/findHost.js'
import { keepBox, lower, raise } from '../layers/topLayer.js'

function clips(element: Element) {
  const { overflow, contain, contentVisibility, clipPath } = windowOf(element).getComputedStyle(element)
  return /auto|scroll|hidden|clip|paint|strict|content|\(/.test(
    [overflow, contain, contentVisibility, clipPath].join(),
  )
}

function isClipped(positioner: HTMLElement) {
  const { body, documentElement } = positioner.ownerDocument
  const ancestors = elementsAround(positioner)
  return ancestors.some((ancestor) => ancestor !== body && ancestor !== documentElement && clips(ancestor))
}

export interface EscapeOptions {
  backdrop: HTMLElement | undefined
  /** Whether its user has chosen where it lives, and with that what it lies above. */
  hasContainer: boolean
  isOpening: boolean
}

/** Puts a popup in the top layer while it is inside a host or something that clips, and takes it out otherwise. */
export function escapeClipping(
  positioner: HTMLElement,
  { backdrop, hasContainer, isOpening }: EscapeOptions,
) {
  const isNeeded = (!hasContainer && !!findHost(positioner)) || isClipped(positioner)
  const elements = backdrop ? [backdrop, positioner] : [positioner]
  if (!isNeeded) return elements.forEach(lower)

  if (backdrop) keepBox(backdrop)
  for (const element of elements) {
    raise(element, isOpening)
    // A dialog often spaces out all of its children.
    if (unshadowed(element.parentElement)?.closest(ARIA_DIALOG))
      writeStyle(element, { 'margin-top': '0px', 'margin-left': '0px' })
  }
}

/**
 * Lets a positioner's content be as wide as it could on the body. An absolute box wraps its text to its containing
 * block less its margins, and `width` is the user's to set.
 */
export function escapeWrapping(positioner: HTMLElement) {
  const { body, documentElement } = positioner.ownerDocument
  if (positioner.parentNode === body && !positioner.style.marginRight) return
  writeStyle(positioner, { 'margin-right': `calc(100% - ${documentElement.clientWidth}px)` })
}
