import type { Dimensions } from '@floating-ui/vue'
import { useMutationObserver, useResizeObserver } from '@vueuse/core'
import { onScopeDispose, shallowRef, watch } from 'vue'
import { isAnimating, pollFrames } from '../../presence/animations.js'
import { during } from '../../reactivity/effects.js'
import { cssSizeOf, fitPositioner, prepareResize, setPopupSize } from './popupSize.js'

/** Old and new content, shown together. */
export interface Swap {
  start(): void
  isPlaying(): boolean
  end(): void
}

export interface MorphOptions {
  viewport: HTMLElement
  popup: HTMLElement
  positioner: HTMLElement
  getTrigger(): HTMLElement | undefined
  /** The old content is still there. What it returns is called once the new content is. */
  onStart(from: HTMLElement, to: HTMLElement, size: Dimensions): (() => Swap | undefined) | void
  /** The content may have changed. */
  onContent?(): void
  onEnd(): void
}

/** How things were just before the trigger changed. */
interface Departure {
  size: Dimensions
  swapContent: ReturnType<MorphOptions['onStart']>
}

/** Keeps a popup at the size of its content, and animates that size when it moves from one trigger to another. */
export function useMorph({
  viewport,
  popup,
  positioner,
  getTrigger,
  onStart,
  onContent,
  onEnd,
}: MorphOptions) {
  const departure = shallowRef<Departure>()

  function depart(to: HTMLElement | undefined, from: HTMLElement | undefined) {
    if (!from || !to) return
    const size = cssSizeOf(popup)
    departure.value = { size, swapContent: onStart(from, to, size) }
  }

  function arrive({ size, swapContent }: Departure) {
    onContent?.()
    const finalSize = prepareResize(popup, positioner, size)
    const swap = swapContent?.()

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

  function fit() {
    onContent?.()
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
