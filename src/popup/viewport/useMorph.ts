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
  /** Called while the old content is still rendered. The function that it returns is called once the new content is. */
  onStart(from: HTMLElement, to: HTMLElement, size: Dimensions): (() => Swap | undefined) | void
  /** Called whenever the content may have changed. */
  onContent?(): void
  onEnd(): void
}

/** What was captured just before the trigger changed. */
interface PendingMove {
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
  const move = shallowRef<PendingMove>()

  function captureOldContent(to: HTMLElement | undefined, from: HTMLElement | undefined) {
    if (!from || !to) return
    const size = cssSizeOf(popup)
    move.value = { size, swapContent: onStart(from, to, size) }
  }

  function animateToNewContent({ size, swapContent }: PendingMove) {
    onContent?.()
    const finalSize = prepareResize(popup, positioner, size)
    const swap = swapContent?.()

    const stop = pollFrames(popup, () => {
      swap?.start()
      setPopupSize(popup, finalSize)
      if (swap?.isPlaying() || isAnimating(popup) || isAnimating(positioner)) return false
      move.value = undefined
      return true
    })
    onScopeDispose(() => {
      stop()
      swap?.end()
      if (move.value) return
      fit()
      onEnd()
    })
  }

  function fit() {
    onContent?.()
    if (!move.value) fitPositioner(popup, positioner)
  }

  // The old content is there only until Vue renders.
  watch(getTrigger, captureOldContent, { flush: 'sync' })
  during(() => move.value, animateToNewContent)

  // The content can also change without a change of trigger, for example when it loads.
  fit()
  useMutationObserver(viewport, fit, { childList: true, characterData: true, subtree: true })
  // Resizing the positioner in the same frame would cause a "ResizeObserver loop" error.
  useResizeObserver(popup, () => requestAnimationFrame(fit))
}
