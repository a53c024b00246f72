import type { Dimensions } from '@floating-ui/vue'
import { unshadowed } from '../../dom/unshadowed.js'
import { pixels, writeAttributes, writeStyle } from '../../dom/write.js'
import { isAnimating, restartAnimations } from '../../presence/animations.js'
import type { Swap } from './useMorph.js'

/** Attributes that would make a copy conflict with its original, or repeat an action such as autoplay. */
const NOT_COPIED = ['id', 'name', 'autofocus', 'autoplay', 'data-current', 'data-starting-style']

/**
 * An inert copy of content that is about to be replaced. The real components cannot stay, because their payload
 * changes.
 */
function snapshot(content: HTMLElement, { width, height }: Dimensions) {
  const copy = unshadowed(content).cloneNode(true) as HTMLElement
  for (const element of [copy, ...unshadowed(copy).querySelectorAll('*')]) {
    for (const name of NOT_COPIED) unshadowed(element).removeAttribute(name)
  }
  writeAttributes(copy, { 'data-previous': '', inert: '', 'aria-hidden': true })
  writeStyle(copy, { position: 'absolute', '--popup-width': pixels(width), '--popup-height': pixels(height) })
  return copy
}

/** Shows the old and the new content together, each in the state that its animation starts from. */
function swapContent(previous: HTMLElement, current: HTMLElement): Swap {
  unshadowed(current).before(previous)
  unshadowed(current).toggleAttribute('data-starting-style', true)
  restartAnimations(current)

  return {
    start() {
      unshadowed(current).removeAttribute('data-starting-style')
      unshadowed(previous).toggleAttribute('data-ending-style', true)
    },
    isPlaying: () => isAnimating(previous) || isAnimating(current),
    end() {
      unshadowed(current).removeAttribute('data-starting-style')
      unshadowed(previous).remove()
    },
  }
}

const contentOf = (viewport: HTMLElement) =>
  unshadowed(viewport).querySelector<HTMLElement>(':scope > :not([data-previous])')

export const markContent = (viewport: HTMLElement) =>
  void unshadowed(contentOf(viewport))?.toggleAttribute('data-current', true)

/** Copies a viewport's content. Returns a function that shows the copy next to the content that has replaced it. */
export function prepareSwap(viewport: HTMLElement, size: Dimensions) {
  const content = contentOf(viewport)
  const previous = content && snapshot(content, size)
  return () => {
    const current = contentOf(viewport)
    return previous && current ? swapContent(previous, current) : undefined
  }
}
