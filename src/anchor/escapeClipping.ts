import { elementsAround, styleOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { ARIA_DIALOG, findHost } from '../layers/findHost.js'
import { keepBox, lower, raise } from '../layers/topLayer.js'

function clips(element: Element) {
  const { overflow, contain, contentVisibility, clipPath } = styleOf(element)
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
  /** Whether the user has chosen a container, and so controls what the popup is displayed above. */
  hasContainer: boolean
  isOpening: boolean
}

/** Puts a popup in the top layer while it is inside a host or a clipping ancestor, and takes it out otherwise. */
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
    // A dialog's CSS often gives all its children a margin.
    if (unshadowed(element.parentElement)?.closest(ARIA_DIALOG))
      writeStyle(element, { 'margin-top': '0px', 'margin-left': '0px' })
  }
}

/**
 * Lets a positioner's content be as wide as it could be in the body. An absolutely positioned box wraps its text at the
 * width of its containing block minus its margins. This sets a negative margin, because `width` belongs to the user.
 */
export function escapeWrapping(positioner: HTMLElement) {
  const { body, documentElement } = positioner.ownerDocument
  if (positioner.parentNode === body && !positioner.style.marginRight) return
  writeStyle(positioner, { 'margin-right': `calc(100% - ${documentElement.clientWidth}px)` })
}
