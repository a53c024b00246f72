import type { Dimensions } from '@floating-ui/vue'
import { useMutationObserver, useResizeObserver } from '@vueuse/core'
import { onScopeDispose, shallowRef, watch } from 'vue'
import { isAnimating, pollFrames } from '../../presence/animations.js'
import { during } from '../../reactivity/effects.js'
import { cssSizeOf, fitPositioner, prepareResize, setPopupSize } from './popupSize.js'
import { snapshot, swapContent } from './swapContent.js'

export interface MorphOptions {
  viewport: HTMLElement
  popup: HTMLElement
  positioner: HTMLElement
  getTrigger(): HTMLElement | undefined
  onStart(from: HTMLElement, to: HTMLElement): void
  onEnd(): void
}

/** How things were just before the trigger changed. */
interface Departure {
  size: Dimensions
  content: HTMLElement | undefined
}

/** Animates a popup's content and size when it moves from one trigger to another. */
export function useMorph({ viewport, popup, positioner, getTrigger, onStart, onEnd }: MorphOptions) {
  const departure = shallowRef<Departure>()
  const getContent = () => viewport.querySelector<HTMLElement>(':scope > :not([data-previous])') ?? undefined

  function depart(to: HTMLElement | undefined, from: HTMLElement | undefined) {
    if (!from || !to) return
    const content = getContent()
    const size = cssSizeOf(popup)
    departure.value = { size, content: content && snapshot(content, size) }
    onStart(from, to)
  }

  function arrive({ size, content: previous }: Departure) {
    const current = markContent()
    const finalSize = prepareResize(popup, positioner, size)
    const swap = previous && current && swapContent(previous, current)

    const stop = pollFrames(popup, () => {
      swap?.start()
      setPopupSize(popup, finalSize)
      if (swap?.isPlaying() || isAnimating(popup) || isAnimating(positioner)) return false
      departure.value = undefined
      return true
    })
    onScopeDispose(() => {
      stop()
      swap?.end()
      if (departure.value) return
      fit()
      onEnd()
    })
  }

  function markContent() {
    const content = getContent()
    content?.toggleAttribute('data-current', true)
    return content
  }

  function fit() {
    markContent()
    if (!departure.value) fitPositioner(popup, positioner)
  }

  // The old content is there only until Vue renders.
  watch(getTrigger, depart, { flush: 'sync' })
  during(() => departure.value, arrive)

  // Content also changes under one trigger, as it does when it loads.
  fit()
  useMutationObserver(viewport, fit, { childList: true, characterData: true, subtree: true })
  // Resizing the positioner within the observer's own frame would be reported as an error.
  useResizeObserver(popup, () => requestAnimationFrame(fit))
}
