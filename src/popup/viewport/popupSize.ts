import type { Dimensions } from '@floating-ui/vue'
import { styleOf } from '../../dom/elements.js'
import { overrideStyle, pixels, writeStyle } from '../../dom/write.js'

/** An element's size as its `width` and `height` properties give it, unaffected by transforms. */
export function cssSizeOf(element: HTMLElement): Dimensions {
  const { width, height } = styleOf(element)
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 }
}

function setSize(element: HTMLElement, prefix: string, size: Dimensions | string) {
  const [width, height] = typeof size === 'string' ? [size, size] : [pixels(size.width), pixels(size.height)]
  writeStyle(element, { [`--${prefix}-width`]: width, [`--${prefix}-height`]: height })
}

/** CSS cannot animate to `auto`, so a popup gets its sizes as variables while its content changes. */
export const setPopupSize = (popup: HTMLElement, size: Dimensions | 'auto') => setSize(popup, 'popup', size)

/** Sizes the positioner to fit the popup's content. Returns the popup's CSS size for that content. */
export function fitPositioner(popup: HTMLElement, positioner: HTMLElement) {
  setPopupSize(popup, 'auto')
  setSize(positioner, 'positioner', 'max-content')
  const size = cssSizeOf(popup)
  setSize(positioner, 'positioner', cssSizeOf(positioner))
  return size
}

/** Measures the popup's new content, and leaves it at its old size to animate from. Returns the new size. */
export function prepareResize(popup: HTMLElement, positioner: HTMLElement, from: Dimensions) {
  const resumeTransitions = overrideStyle(popup, { 'transition-duration': '0s' })
  const to = fitPositioner(popup, positioner)
  setPopupSize(popup, from)
  // Reading the size forces a layout, so that the transition starts from the old size.
  cssSizeOf(popup)
  resumeTransitions()
  return to
}
