import type { Dimensions } from '@floating-ui/vue'
import { pixels, writeAttributes, writeStyle } from '../../dom/write.js'
import { isAnimating, restartAnimations } from '../../presence/animations.js'

/** Attributes by which a copy would compete with its original, or start something again. */
const NOT_COPIED = ['id', 'name', 'autofocus', 'autoplay', 'data-current', 'data-starting-style']

/** A lifeless picture of content that is about to be replaced. Its components could not outlive their payload. */
export function snapshot(content: HTMLElement, { width, height }: Dimensions) {
  const copy = content.cloneNode(true) as HTMLElement
  for (const element of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of NOT_COPIED) element.removeAttribute(name)
  }
  writeAttributes(copy, { 'data-previous': '', inert: '', 'aria-hidden': true })
  writeStyle(copy, { position: 'absolute', '--popup-width': pixels(width), '--popup-height': pixels(height) })
  return copy
}

/** Shows old and new content together, each as it is before it starts to move. */
export function swapContent(previous: HTMLElement, current: HTMLElement) {
  current.before(previous)
  current.toggleAttribute('data-starting-style', true)
  restartAnimations(current)

  return {
    start() {
      current.removeAttribute('data-starting-style')
      previous.toggleAttribute('data-ending-style', true)
    },
    isPlaying: () => isAnimating(previous) || isAnimating(current),
    end() {
      current.removeAttribute('data-starting-style')
      previous.remove()
    },
  }
}
