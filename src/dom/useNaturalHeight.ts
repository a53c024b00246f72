import { useMutationObserver, useResizeObserver } from '@vueuse/core'
import { isConnected, windowOf } from './elements.js'
import { listen } from './listen.js'
import { unshadowed } from './unshadowed.js'
import { overrideStyle } from './write.js'

/** Reports the height that an element would have with `height: auto`, even while CSS sets or animates another height. */
export function useNaturalHeight(
  element: HTMLElement,
  getContent: () => HTMLElement | undefined,
  onHeight: (height: number) => void,
) {
  let width: number | undefined

  function measure() {
    const restore = overrideStyle(element, { height: 'auto' })
    const height = unshadowed(element).offsetHeight
    width = unshadowed(element).offsetWidth
    restore()
    onHeight(height)
  }

  // `onHeight` may resize an observed element, which in the same frame would cause a "ResizeObserver loop" error.
  const measureSoon = () => windowOf(element).requestAnimationFrame(() => isConnected(element) && measure())

  measure()
  useMutationObserver(element, measure, { childList: true, characterData: true, subtree: true })
  // React only to changes of width. Measuring cancels a height transition, so that transition must not trigger it.
  useResizeObserver(element, () => unshadowed(element).offsetWidth !== width && measureSoon())
  useResizeObserver(getContent, measureSoon)
  listen(element, 'load', measure)
}
