import { useMutationObserver, useResizeObserver } from '@vueuse/core'
import { windowOf } from './elements.js'
import { listen } from './listen.js'
import { unshadowed } from './unshadowed.js'
import { overrideStyle } from './write.js'

/** Reports the height that an element's content gives it, though CSS may hold it at another or animate it there. */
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

  // What follows from a new height may resize an observed element, which within the frame would be an error.
  const measureSoon = () =>
    windowOf(element).requestAnimationFrame(() => unshadowed(element).isConnected && measure())

  measure()
  useMutationObserver(element, measure, { childList: true, characterData: true, subtree: true })
  // Measuring ends a transition of its height, so that transition must not lead to measuring.
  useResizeObserver(element, () => unshadowed(element).offsetWidth !== width && measureSoon())
  useResizeObserver(getContent, measureSoon)
  listen(element, 'load', measure)
}
